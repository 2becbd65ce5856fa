import { create, find } from '../dom.ts';
import { RequestFailure } from './connection.ts';

/** The one line above the editor that says what went wrong, or what was just done to the code. */
export function showBanner(tone: 'bad' | 'info', ...content: (Node | string)[]): void {
  find('#banner').replaceChildren(create('p', `notice ${tone}`, ...content));
}

export function clearBanner(): void {
  find('#banner').replaceChildren();
}

export function bannerButton(label: string, act: () => void): HTMLElement {
  const button = create('button', 'small', label);
  button.type = 'button';
  button.addEventListener('click', () => {
    clearBanner();
    act();
  });
  return button;
}

export function showFailure(failure: unknown): void {
  if (!(failure instanceof RequestFailure)) throw failure;
  if (failure.status !== 401) {
    return showBanner('bad', failure.message, failure.isPassing ? ' Your code is still here.' : '');
  }
  // Saving is retried, and a screen reader should not hear this each time.
  if (find('#banner').querySelector('a')) return;
  const link = create('a', '', 'Sign in again in a new tab');
  link.href = `/sign-in?next=${encodeURIComponent('/exercises')}`;
  link.target = '_blank';
  showBanner('bad', `${failure.message} `, link, ', then carry on here. Your code is still here.');
}
