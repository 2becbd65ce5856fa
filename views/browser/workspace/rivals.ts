// Two versions of one draft. The question stays above the editor until the student has answered it.
import { create, find } from '../dom.ts';

export interface Rival {
  question: string;
  source: string;
  /** Called after the choice, when the editor holds the code that was chosen. */
  settle(): void;
}

export interface RivalActions {
  /** Resolves to whether the other code was chosen there. */
  compare(source: string): Promise<boolean>;
  use(source: string): void;
  keep(source: string): void;
}

function actionButton(label: string, act: () => unknown): HTMLElement {
  return Object.assign(create('button', 'small', label), { type: 'button', onclick: act });
}

export function askAbout(rival: Rival, actions: RivalActions): void {
  function choose(choice: 'use' | 'keep'): void {
    notice.remove();
    actions[choice](rival.source);
    rival.settle();
  }
  const buttons = create(
    'span',
    'actions',
    actionButton('Compare', async () => (await actions.compare(rival.source)) && choose('use')),
    actionButton('Use the other code', () => choose('use')),
    actionButton('Keep this code', () => choose('keep')),
  );
  const notice = create('p', 'notice warn row spread', create('span', '', rival.question), buttons);
  find('#rivals').append(notice);
}
