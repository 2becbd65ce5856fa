// Comments are sent without leaving the page, so that the replay and the place in the code stay as they are.
import { create, find, onClick } from '../dom.ts';
import { showLocalTimes } from '../local-times.ts';
import { Connection } from '../workspace/connection.ts';
import { Composer } from './composer.ts';

function showChange({ anchor, html }: { anchor: string; html: string }): HTMLElement {
  const fresh = new DOMParser().parseFromString(html, 'text/html');
  const threads = '.thread:not(.composer)';
  const line = document.getElementById(anchor)!;
  const unsent = new Map<string | undefined, string | undefined>();
  for (const thread of line.querySelectorAll<HTMLElement>(threads)) {
    unsent.set(thread.dataset.course, thread.querySelector('textarea')?.value);
    thread.remove();
  }
  find('.line-text', line).after(...fresh.getElementById(anchor)!.querySelectorAll(threads));
  for (const thread of line.querySelectorAll<HTMLElement>(threads)) {
    const [text, reply] = [unsent.get(thread.dataset.course), thread.querySelector('details')];
    if (text && reply) [reply.open, find<HTMLTextAreaElement>('textarea', reply).value] = [true, text];
  }
  document.querySelector('.phrases')?.replaceWith(fresh.querySelector('.phrases') ?? '');
  showLocalTimes(line);
  return line;
}

/** One request at a time for a form. A failure is shown in it, and what was typed stays. */
async function attempt(form: HTMLElement, work: () => Promise<void>): Promise<void> {
  if (form.ariaBusy === 'true') return;
  form.ariaBusy = 'true';
  form.querySelector('.field-error')?.remove();
  try {
    await work();
  } catch (error) {
    form.append(Object.assign(create('p', 'field-error', (error as Error).message), { role: 'alert' }));
  } finally {
    form.ariaBusy = null;
  }
}

export function useComments(): void {
  const code = find('#code-files');
  const connection = new Connection({
    userId: Number(code.dataset.userId),
    csrfToken: code.dataset.csrfToken!,
  });
  const composer = document.querySelector('#composer') && new Composer(find('#composer'));

  // On the window, so that it comes after the site's own question before a deletion.
  window.addEventListener('submit', (event) => {
    const form = event.target as HTMLFormElement;
    if (event.defaultPrevented || !code.contains(form)) return;
    event.preventDefault();
    void attempt(form, async () => {
      const fields = Object.fromEntries(new FormData(form));
      const change = await connection.post<Parameters<typeof showChange>[0]>(form.action, fields);
      if (form.id === 'composer') composer?.close();
      else form.reset();
      const line = showChange(change);
      (line.querySelector('summary') ?? document.querySelector<HTMLElement>('#add-comment'))?.focus();
      find('#announcement').textContent = `The comment is ${fields.text ? 'saved' : 'deleted'}.`;
    });
  });
  code.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey))
      (event.target as Element).closest('form')?.requestSubmit();
  });
  onClick('[data-forget]', async (button) => {
    if (!confirm('Remove this phrase for all the staff of the course?')) return;
    await attempt(find('#composer'), async () => {
      await connection.post(button.dataset.forget!, {});
      button.parentElement!.remove();
      find('#composer textarea').focus();
    });
  });
  window.addEventListener('beforeunload', (event) => {
    if ([...code.querySelectorAll('textarea')].some(({ value }) => value.trim())) event.preventDefault();
  });
}
