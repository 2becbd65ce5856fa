// The list follows the search form as it is filled in. The server does the searching, as it does without scripts.
import { find } from '../dom.ts';

const typingPauseMs = 150;

const form = find<HTMLFormElement>('.filters');
let timer: number | undefined;
let latest = '';

async function search(): Promise<void> {
  const filled = [...new FormData(form)].filter(([, value]) => value) as [string, string][];
  const address =
    (latest = `/exercises${filled.length > 0 ? '?' : ''}${new URLSearchParams(filled).toString()}`);
  const page = new DOMParser().parseFromString(await (await fetch(address)).text(), 'text/html');
  if (address !== latest) return;
  for (const part of ['#topics', '#found']) find(part).replaceChildren(...find(part, page).childNodes);
  history.replaceState(null, '', address);
}

form.addEventListener('input', () => {
  clearTimeout(timer);
  // Where that fails, as after a sign-out, the page that the form leads to says why.
  timer = window.setTimeout(() => void search().catch(() => form.submit()), typingPauseMs);
});
