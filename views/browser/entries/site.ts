import { showLocalTimes } from '../local-times.ts';
import { showLeftNotice } from '../next-notice.ts';
import { guardSignOut } from '../sign-out.ts';

showLocalTimes(document);
showLeftNotice();
document.querySelectorAll<HTMLFormElement>('form[action="/sign-out"][data-user]').forEach(guardSignOut);

// Without scripts, such a link waits for the whole answer.
for (const link of document.querySelectorAll<HTMLAnchorElement>('a[data-shows-progress]'))
  link.search = 'format=progress';

document.addEventListener('submit', (event) => {
  const question = event.submitter?.dataset.confirm ?? (event.target as HTMLElement).dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});
