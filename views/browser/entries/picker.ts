// The assignment form's list of exercises. What a search hides stays ticked, and is saved.
import { create, find, onClick } from '../dom.ts';
import { request } from '../workspace/connection.ts';

const picker = find('.exercise-picker');
const search = find<HTMLInputElement>('#exercise-search');
const onlyPicked = find<HTMLInputElement>('#only-picked');
const rows = [...picker.querySelectorAll<HTMLElement>('.pick')];
const tickOf = (row: HTMLElement): HTMLInputElement => find('[name=exercises]', row);

function filter(): void {
  const words = search.value.toLowerCase().split(/[\s,]+/);
  for (const row of rows) {
    const text = row.dataset.words!.toLowerCase();
    row.hidden = !words.every((word) => text.includes(word)) || (onlyPicked.checked && !tickOf(row).checked);
  }
  for (const topic of picker.querySelectorAll('fieldset'))
    topic.hidden = !topic.querySelector('.pick:not([hidden])');
  find('#no-match').hidden = rows.some(({ hidden }) => !hidden);
}

function count(): void {
  find('#picked').textContent = `${rows.filter((row) => tickOf(row).checked).length} chosen`;
}

find('.picker-search').addEventListener('input', filter);
picker.addEventListener('change', count);
count();

/** In a learning platform's frame there is no session, and the launch's ticket stands for one. */
function asLaunched(row: HTMLElement): RequestInit | undefined {
  const ticket = document.querySelector<HTMLInputElement>('[name=ticket]')?.value;
  if (ticket) return { method: 'POST', body: new URLSearchParams({ ticket, slug: tickOf(row).value }) };
  return undefined;
}

let previewed: HTMLElement;

onClick('[data-preview]', async (link) => {
  const row = (previewed = link.closest<HTMLElement>('.pick')!);
  const text = find('#preview-text');
  find('#preview-title').textContent = find('.choice', row).textContent;
  find('#preview-pick').textContent = tickOf(row).checked
    ? 'Remove from the assignment'
    : 'Add to the assignment';
  text.replaceChildren(create('p', 'waiting', create('span', 'spinner'), ' Loading…'));
  find<HTMLDialogElement>('#preview').showModal();
  try {
    const { html } = await request<{ html: string }>(link.getAttribute('href')!, asLaunched(row));
    if (row === previewed) text.innerHTML = html;
  } catch (error) {
    if (row === previewed) text.replaceChildren(create('p', 'notice bad', (error as Error).message));
  }
});

find('#preview-pick').addEventListener('click', () => {
  tickOf(previewed).checked = !tickOf(previewed).checked;
  count();
});
