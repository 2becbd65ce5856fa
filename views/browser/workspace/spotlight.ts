// A failing result or a replay takes the task's half of a wide screen, until the task is asked for again.
import { find, onClick } from '../dom.ts';

const pictureScales = [1, 0.85, 0.7, 0.6];

/** Shrinks the drawings until the first failing case is in view, and scrolls only if that is not enough. */
function fitFailure(panel: HTMLElement, failure: HTMLElement): void {
  const answers = [...failure.querySelectorAll('.operations, .figures')].at(-1);
  const overhang = (): number =>
    (answers?.getBoundingClientRect().bottom ?? 0) - panel.getBoundingClientRect().bottom + 4;
  for (const scale of pictureScales) {
    failure.style.setProperty('--picture-scale', String(scale));
    if (overhang() <= 0) return;
  }
  const above = failure.getBoundingClientRect().top - panel.getBoundingClientRect().top;
  panel.scrollTop += Math.min(overhang(), above);
}

export function useSpotlight(): void {
  const [workspace, result, replay] = [find('.workspace'), find('#result'), find('#replay')];

  function turn(isOn: boolean): void {
    const losesFocus = isOn && document.activeElement?.closest('.task .panel');
    workspace.classList.toggle('spotlight', isOn);
    if (losesFocus && !losesFocus.checkVisibility()) result.focus({ preventScroll: true });
  }

  function noteResult(): void {
    const failure = result.querySelector<HTMLElement>('.counterexample, .case.failed[open]');
    if (result.hidden || !result.querySelector('.result')) return;
    // A submission's failing case may come with its feedback, a moment after its score.
    if (failure || !result.querySelector('.waiting')) turn(failure !== null);
    if (failure) fitFailure(result, failure);
  }

  new MutationObserver(noteResult).observe(result, { childList: true, attributeFilter: ['hidden'] });
  replay.addEventListener('replay-shown', () => turn(true));
  onClick('#result-tab', noteResult);
  onClick('#task-tabs [role=tab]', () => turn(false));
  onClick('#show-task', () => {
    turn(false);
    find('.task .panel:not([hidden])').focus({ preventScroll: true });
  });
}
