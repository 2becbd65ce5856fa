import { unifiedMergeView } from '@codemirror/merge';
import { isProjectText, namedFiles } from '../../../grader/shared/project/text.ts';
import { find } from '../dom.ts';
import { Editor } from '../editor/editor.ts';

function inOneListing(source: string): string {
  return namedFiles(source)
    .sort((a, b) => a.path.localeCompare(b.path))
    .map(({ path, text }) => `// ===== ${path} =====\n${text}`)
    .join('\n');
}

/** Shows how the code in the editor differs from an earlier text. Resolves to whether to restore that text. */
export async function compare(
  title: string,
  ...sources: [earlier: string, current: string]
): Promise<boolean> {
  const [earlier, current] = (
    sources.some(isProjectText) ? sources.map(inOneListing) : sources
  ) as typeof sources;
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
