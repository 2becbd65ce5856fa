import { find } from '../dom.ts';
import { RequestFailure } from './connection.ts';

/** Sends what is typed. When that is refused, the reason stands at the box. */
export async function withTypedInput(send: (input: string) => Promise<void>): Promise<void> {
  const box = find<HTMLTextAreaElement>('#input');
  function showError(message: string): void {
    find('#input-error').textContent = message;
    box.ariaInvalid = message ? 'true' : null;
  }
  showError('');
  try {
    await send(box.value);
  } catch (error) {
    if (!(error instanceof RequestFailure && [400, 403].includes(error.status))) throw error;
    showError(error.message);
    box.addEventListener('input', () => showError(''), { once: true });
    box.focus();
    find('#input-error').scrollIntoView({ block: 'nearest' });
  }
}
