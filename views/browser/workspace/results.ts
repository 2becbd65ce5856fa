import { create, find } from '../dom.ts';
import type { Place, ProjectEditor } from '../editor/project-editor.ts';
import { request, RequestFailure } from './connection.ts';

interface Progress {
  html: string;
  waitingFor: 'score' | 'feedback' | 'line' | null;
}

const retryDelayMs = 2000;

/** The result panel. It shows only the latest of the runs and submissions that were started. */
export class Results {
  readonly #panel = find('#result');
  readonly #within: string;
  readonly #staleNotice = create(
    'p',
    'notice warn stale-result',
    'This result is for your earlier code. Run or submit again to try your changes.',
  );
  #turn = 0;
  /** The code that the result on show was made from. */
  #source: string | undefined;

  /** Results are shown as this assignment grades and shows them. */
  constructor(assignment?: number | null) {
    this.#within = assignment ? `&assignment=${assignment}` : '';
  }

  /** The line that the diagnosis on show names. */
  get faultyLine(): Place | null {
    const { file, faultyLine } = this.#panel.querySelector<HTMLElement>('[data-faulty-line]')?.dataset ?? {};
    return faultyLine ? { file: file || undefined, line: Number(faultyLine) } : null;
  }

  /** `html` comes from the server's templates, which escape whatever a student wrote. */
  show(html: string, source: string): void {
    this.#turn++;
    this.#source = source;
    this.#render(html);
    this.#panel.scrollTop = 0;
  }

  /** Says so while the editor does not hold the code that the result was made from. */
  compareWith(editor: Pick<ProjectEditor, 'holds'>): void {
    this.#staleNotice.hidden = this.#source === undefined || editor.holds(this.#source);
  }

  /** For when other code has taken the place of the result's own. */
  clearUnlessFrom(editor: Pick<ProjectEditor, 'holds'>): void {
    if (this.#source === undefined || editor.holds(this.#source)) return;
    this.#turn++;
    this.#source = undefined;
    this.#panel.replaceChildren(create('p', 'empty', 'Run or submit this code to see its result.'));
  }

  showWaiting(text: string, source: string): void {
    this.#source = source;
    this.#panel.replaceChildren(create('p', 'waiting', create('span', 'spinner'), ` ${text}`));
  }

  /** Shows a submission as it moves on: stored, then scored, then explained. */
  async follow(id: number, onScore?: () => void): Promise<void> {
    const turn = ++this.#turn;

    let shown = '';
    let waitingFor: Progress['waitingFor'] = 'score';
    while (waitingFor && turn === this.#turn) {
      const progress: Progress | undefined = await this.#ask(
        `/submissions/${id}/result?wait=${waitingFor}${this.#within}`,
      );
      if (!progress) continue;
      if (waitingFor === 'score' && progress.waitingFor !== 'score') onScore?.();
      // A wait that ran out has nothing new, and must not close what the student has opened.
      if (turn === this.#turn && progress.html !== shown) this.#render((shown = progress.html));
      waitingFor = progress.waitingFor;
    }
  }

  async #ask(path: string): Promise<Progress | undefined> {
    try {
      return await request<Progress>(path);
    } catch (error) {
      if (!(error instanceof RequestFailure && error.isPassing)) throw error;
      await new Promise((resolve) => setTimeout(resolve, retryDelayMs));
      return undefined;
    }
  }

  #render(html: string): void {
    this.#panel.innerHTML = html;
    if (this.#source !== undefined) this.#panel.prepend(this.#staleNotice);
    const summary = this.#panel.querySelector('[data-summary]')?.textContent ?? '';
    find('#announcement').textContent = summary.replace(/\s+/g, ' ');
  }
}
