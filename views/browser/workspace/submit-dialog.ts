import { find } from '../dom.ts';

/** `problem` is why the code cannot run. */
export async function agreesToSubmit(problem: string): Promise<boolean> {
  const dialog = find<HTMLDialogElement>('#submit-dialog');
  find('[data-problem]', dialog).textContent = problem;
  dialog.returnValue = '';
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener('close', resolve, { once: true }));
  return dialog.returnValue === 'submit';
}
