import { find, onClick } from '../dom.ts';
import { bannerButton, showBanner } from '../workspace/banner.ts';
import { RequestFailure } from '../workspace/connection.ts';
import type { DraftSync } from './draft-sync.ts';
import type { FileEditors } from './file-editors.ts';
import type { Files } from './merge.ts';

function firstText(files: Files, path: string): string {
  if (!path.endsWith('.ts')) return '';
  if (!/^mistakes\/[^/]+$/.test(path)) return files['starter.ts'] ?? '';
  const reference = (files['solution.ts'] ?? '').replace(/^\s*\/\/ equivalent\(.*\n/gm, '');
  return `// Write the student's hint here, and put the mistake into the code below.\n${reference}`;
}

/** Adding, renaming and removing files. */
export function offerFileActions(draft: DraftSync, editors: FileEditors): void {
  const dialog = find<HTMLDialogElement>('#file-dialog');
  const field = find<HTMLInputElement>('#file-path');
  let renaming: string | undefined;

  function apply(files: Files, open?: string): void {
    draft.change(files);
    editors.refresh(open);
  }

  function move(from: string, to?: string): void {
    const { [from]: text = '', ...others } = draft.files;
    apply(to === undefined ? others : { ...others, [to]: text }, to);
  }

  function ask(title: string, path: string, from?: string): void {
    renaming = from;
    find('h2', dialog).textContent = title;
    find('#file-error').textContent = '';
    field.value = path;
    dialog.showModal();
    field.setSelectionRange(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
  }

  /** Gives the reason if the path is refused. The server has the rules, so the change is tried and taken back. */
  async function place(path: string, from: string | undefined): Promise<string | undefined> {
    if (path === from) return undefined;
    if (path in draft.files) return `There is already a file ${path}.`;
    if (from) move(from, path);
    else apply({ ...draft.files, [path]: firstText(draft.files, path) }, path);
    try {
      await draft.save();
    } catch (error) {
      if (!(error instanceof RequestFailure)) throw error;
      if (error.status !== 400) return undefined;
      move(path, from);
      return error.message;
    }
    return undefined;
  }

  find('form', dialog).addEventListener('submit', (event) => {
    event.preventDefault();
    const typed = field.value.trim().normalize();
    void place(/\.\w+$/.test(typed) ? typed : `${typed}.ts`, renaming).then((refusal) => {
      if (refusal) return void (find('#file-error').textContent = refusal);
      dialog.close();
      editors.open(editors.current).view.focus();
    });
  });

  onClick('[data-add]', ({ dataset }) => ask('Add a file', dataset.add!));
  onClick('#rename', () => ask('Rename the file', editors.current, editors.current));
  onClick('#remove', () => {
    const path = editors.current;
    const text = draft.files[path]!;
    move(path);
    const undo = bannerButton('Undo', () => apply({ [path]: text, ...draft.files }, path));
    showBanner('info', `${path} is removed. `, undo);
    undo.focus();
  });
}
