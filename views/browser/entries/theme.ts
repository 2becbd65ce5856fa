// A blocking script, so that the chosen theme is there for the first paint.
{
  const root = document.documentElement;
  root.classList.add('has-script');

  const isDark = (): boolean =>
    root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;

  try {
    const chosen = localStorage.getItem('theme');
    if (chosen) root.dataset.theme = chosen;
  } catch {
    // With storage blocked, the system's theme applies.
  }

  addEventListener('DOMContentLoaded', () => {
    const button = document.querySelector('[data-theme-switch]');
    button?.setAttribute('aria-pressed', String(isDark()));
    button?.addEventListener('click', () => {
      root.dataset.theme = isDark() ? 'light' : 'dark';
      button.setAttribute('aria-pressed', String(isDark()));
      localStorage.setItem('theme', root.dataset.theme);
    });
  });
}
