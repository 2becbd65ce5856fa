// The two pages that hand control back to a learning platform.
document.querySelector<HTMLFormElement>('form[data-return]')?.submit();

document.querySelector('[data-close-registration]')?.addEventListener('click', () => {
  ((window.opener as Window | null) ?? window.parent).postMessage(
    { subject: 'org.imsglobal.lti.close' },
    '*',
  );
});
