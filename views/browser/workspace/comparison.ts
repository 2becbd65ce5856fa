import { unifiedMergeView } from '@codemirror/merge';
import { find } from '../dom.ts';
import { Editor } from '../editor/editor.ts';

/** Shows how the code in the editor differs from an earlier text. Resolves to whether to restore that text. */
export async function compare(title: string, earlier: string, current: string): Promise<boolean> {
  const dialog = find<HTMLDialogElement>('#comparison');
  find('h2', dialog).textContent = title;
  find('[data-same]', dialog).hidden = earlier !== current;
  dialog.returnValue = '';
  dialog.showModal();
  const editor = new Editor({
    parent: find('[data-changes]', dialog),
    text: current,
    label: 'Changes',
    readOnly: true,
    extensions: unifiedMergeView({
      original: earlier,
      mergeControls: false,
      syntaxHighlightDeletions: false,
    }),
  });
  await new Promise((resolve) => dialog.addEventListener('close', resolve, { once: true }));
  editor.view.destroy();
  return dialog.returnValue === 'restore';
}
