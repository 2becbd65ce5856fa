import { lineIn, splitFiles } from '../../../grader/shared/project/text.ts';
import type { Replay } from '../../../grader/shared/replay.ts';
import { find } from '../dom.ts';
import type { Place } from '../editor/project-editor.ts';
import { callStackAt, drawingAt, innermostFrame, isTall } from './scene.ts';

const playIntervalMs = 650;

const moveOfKey: Record<string, string> = {
  ArrowLeft: 'back',
  ArrowRight: 'forward',
  Home: 'first',
  End: 'last',
  o: 'over',
  p: 'play',
};

function endingOf({ truncated, verdict, message, steps }: Replay): string {
  const outcome = verdict === 'accepted' ? 'The answer is right.' : message;
  return truncated
    ? `The recording stops after ${steps.length} steps, but the run went on. ${outcome}`
    : outcome;
}

/** Steps through a recording, and tells the editor which line to mark. */
export class Player {
  readonly #panel: HTMLElement;
  readonly #slider: HTMLInputElement;
  readonly #markLine: (place: Place | null) => void;
  #recording: { replay: Replay; source: string } | undefined;
  #index = 0;
  #isStale = false;
  #timer: number | undefined;

  constructor(panel: HTMLElement, markLine: (place: Place | null) => void) {
    this.#panel = panel;
    this.#markLine = markLine;
    this.#slider = find('input[type=range]', panel);
    this.#slider.addEventListener('input', () => {
      this.#pause();
      this.#show(this.#slider.valueAsNumber);
    });
    for (const button of panel.querySelectorAll<HTMLElement>('[data-move]')) {
      button.addEventListener('click', () => this.#move(button.dataset.move!));
    }
    panel.addEventListener('keydown', (event) => {
      const move = moveOfKey[event.key];
      if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      this.#move(move);
    });
  }

  load(replay: Replay, source: string): void {
    this.#pause();
    this.#recording = { replay, source };
    this.#isStale = false;
    this.#part('intro').hidden = true;
    this.#part('player').hidden = replay.steps.length === 0;
    this.#part('call').textContent = replay.call.replaceAll('\n', '; ');
    this.#part('call').title = replay.call;
    this.#part('drawing').classList.toggle('tall', isTall(replay));
    this.#part('drawing').hidden = replay.pictures.length === 0;
    this.#part('ending').textContent = endingOf(replay);
    this.#part('ending').className = `notice ${replay.verdict === 'accepted' ? 'good' : 'bad'}`;
    this.#part('ending').hidden = false;
    this.#slider.max = String(replay.steps.length - 1);
    this.setVisible(true, 0);
    this.#panel.scrollIntoView({ block: 'nearest' });
    (replay.steps.length > 0 ? this.#slider : this.#panel).focus({ preventScroll: true });
  }

  /** Once the code is edited, the recording's line numbers no longer fit it. */
  noteEdit(source: string): void {
    this.#isStale = this.#recording !== undefined && this.#recording.source !== source;
    this.#part('stale').hidden = !this.#isStale;
  }

  setVisible(isVisible: boolean, index = this.#index): void {
    this.#pause();
    if (!isVisible) return this.#markLine(null);
    if (this.#recording?.replay.steps.length) this.#panel.dispatchEvent(new Event('replay-shown'));
    this.#show(index);
  }

  #part(name: string): HTMLElement {
    return find(`[data-part=${name}]`, this.#panel);
  }

  #move(move: string): void {
    const steps = this.#recording?.replay.steps ?? [];
    const last = steps.length - 1;
    const wasPlaying = this.#timer !== undefined;
    this.#pause();
    if (move === 'play') return wasPlaying ? undefined : this.#play(last);
    const depth = steps[this.#index]?.stack.length ?? 0;
    const over = steps.findIndex((step, index) => index > this.#index && step.stack.length <= depth);
    const targets = {
      first: 0,
      back: this.#index - 1,
      forward: this.#index + 1,
      over: over < 0 ? last : over,
      last,
    };
    this.#show(targets[move as keyof typeof targets]);
  }

  #play(last: number): void {
    if (this.#index === last) this.#show(0);
    this.#part('play').textContent = 'Pause';
    this.#timer = window.setInterval(() => {
      this.#show(this.#index + 1);
      if (this.#index >= last) this.#pause();
    }, playIntervalMs);
  }

  #pause(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#part('play').textContent = 'Play';
  }

  #show(index: number): void {
    const step = this.#recording?.replay.steps[index];
    if (!this.#recording || !step) return;
    const { replay, source } = this.#recording;
    const { text = '' } = splitFiles(source).find(({ path }) => path === (step.file ?? '')) ?? {};
    const position = `Step ${index + 1} of ${replay.steps.length}`;
    const event =
      step.event === 'return'
        ? `${innermostFrame(replay, step)?.name} returns ${step.returned}`
        : (text.split('\n')[step.line - 1]?.trim() ?? '');

    this.#index = index;
    this.#slider.value = String(index);
    this.#slider.setAttribute('aria-valuetext', `${position}, line ${lineIn(step)}: ${event}`);
    this.#part('position').textContent = position;
    this.#part('line').textContent = `Line ${lineIn(step)}`;
    this.#part('event').textContent = event;
    this.#part('drawing').innerHTML = drawingAt(replay, index);
    this.#part('stack').replaceChildren(...callStackAt(replay, index));
    this.#part('output').textContent = replay.output.slice(0, step.outputLength);
    this.#part('console').hidden = replay.output === '';
    this.#part('ending').hidden = index < replay.steps.length - 1;
    if (!this.#isStale) this.#markLine(step);
  }
}
