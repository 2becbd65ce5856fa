import { find, onClick } from '../dom.ts';
import type { ProjectEditor } from '../editor/project-editor.ts';
import { clearBanner, showFailure } from './banner.ts';

let isBusy = false;

/** One request at a time. A double click counts once, even when the server answers between its clicks. */
export function onAction(selector: string, act: (button: HTMLElement) => Promise<void>): void {
  onClick(selector, async (button, event) => {
    if (isBusy || event.detail > 1) return;
    isBusy = true;
    button.setAttribute('aria-disabled', 'true');
    clearBanner();
    try {
      await act(button);
    } catch (error) {
      showFailure(error);
      find('#banner').scrollIntoView({ block: 'nearest' });
    } finally {
      isBusy = false;
      button.removeAttribute('aria-disabled');
    }
  });
}

/** A result's links to a line lead into the editor. */
export function useLineLinks(editor: ProjectEditor): void {
  onClick('[data-line]', ({ dataset: { file, line, column } }) =>
    editor.goTo({ file: file || undefined, line: Number(line), column: Number(column) }),
  );
}

/** Ctrl+Enter runs, and with Shift it submits. */
export function useRunKeys(): void {
  document.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (event.repeat) return;
    const run = event.target === document.querySelector('#input') ? '#run-input' : '#run';
    find(event.shiftKey ? '#submit' : run).click();
  });
}
