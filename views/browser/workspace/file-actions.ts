import { folded, isCodePath } from '../../../grader/shared/project/resolve.ts';
import { plainPath, projectProblem } from '../../../grader/shared/project/rules.ts';
import { sourceOf, type ProjectFile } from '../../../grader/shared/project/text.ts';
import { find, onClick } from '../dom.ts';
import type { ProjectEditor } from '../editor/project-editor.ts';
import { bannerButton, clearBanner, showBanner } from './banner.ts';

/** Puts other code in the editor, and offers to take that back. */
export function replaceCode(editor: ProjectEditor, source: string, notice: string): HTMLElement {
  const { text, currentPath } = editor;
  editor.replaceText(source);
  const undo = bannerButton('Undo', () => editor.replaceText(text, currentPath));
  showBanner('info', `${notice} `, undo);
  find('#banner').scrollIntoView({ block: 'nearest' });
  return undo;
}

function refusalOf(path: string, others: ProjectFile[]): string | undefined {
  const twin = others.find((file) => folded(file.path) === folded(path));
  if (twin) return `There is already a file ${twin.path}.`;
  const problem = projectProblem([...others, { path }].map((file) => ({ path: file.path, bytes: 0 })));
  return problem?.message ?? (isCodePath(path) ? undefined : 'End the name with .ts or .js.');
}

/** Adding, renaming and removing files. */
export function offerFileActions(editor: ProjectEditor): void {
  const dialog = find<HTMLDialogElement>('#file-dialog');
  const field = find<HTMLInputElement>('#file-path');
  let renaming: string | undefined;

  function ask(title: string, from?: string): void {
    renaming = from;
    find('h2', dialog).textContent = title;
    find('#file-error').textContent = '';
    field.value = from ?? '';
    dialog.showModal();
    field.select();
  }

  find('form', dialog).addEventListener('submit', (event) => {
    event.preventDefault();
    const typed = plainPath(field.value.trim().normalize());
    const path = /\.\w+$|\/$/.test(typed) ? typed : `${typed}.ts`;
    const { files } = editor;
    const refusal =
      typed === ''
        ? 'Type a name.'
        : refusalOf(
            path,
            files.filter((file) => file.path !== renaming),
          );
    if (refusal) return void (find('#file-error').textContent = refusal);
    const renamed = files.map((file) => (file.path === renaming ? { ...file, path } : file));
    dialog.close();
    // An Undo that is still on offer would take this change back too.
    clearBanner();
    editor.replaceText(sourceOf(renaming ? renamed : [...files, { path, text: '' }]), path);
    editor.focus();
  });

  onClick('#file-dialog [data-close]', () => dialog.close());
  onClick('#add-file', () => ask('Add a file'));
  onClick('#rename-file', () => ask('Rename the file', editor.currentPath));
  onClick('#remove-file', (_, { detail }) => {
    if (detail > 1) return;
    const { files, currentPath } = editor;
    const rest = files.filter(({ path }) => path !== currentPath);
    replaceCode(editor, sourceOf(rest), `${currentPath} is removed.`).focus();
  });
}
