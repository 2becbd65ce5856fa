import { create, find } from '../dom.ts';
import type { Place } from '../editor/project-editor.ts';
import { request, RequestFailure } from './connection.ts';

interface Progress {
  html: string;
  waitingFor: 'score' | 'feedback' | null;
}

const retryDelayMs = 2000;

/** The result panel. It shows only the latest of the runs and submissions that were started. */
export class Results {
  readonly #panel = find('#result');
  readonly #within: string;
  #turn = 0;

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
  show(html: string): void {
    this.#turn++;
    this.#render(html);
    this.#panel.scrollTop = 0;
  }

  showWaiting(text: string): void {
    this.#panel.replaceChildren(create('p', 'waiting', create('span', 'spinner'), ` ${text}`));
  }

  /** Shows a submission as it moves on: stored, then scored, then explained. */
  async follow(id: number, onScore?: () => void): Promise<void> {
    const turn = ++this.#turn;

    let waitingFor: Progress['waitingFor'] = 'score';
    while (waitingFor && turn === this.#turn) {
      const progress: Progress | undefined = await this.#ask(
        `/submissions/${id}/result?wait=${waitingFor}${this.#within}`,
      );
      if (!progress) continue;
      if (waitingFor === 'score' && progress.waitingFor !== 'score') onScore?.();
      if (turn === this.#turn) this.#render(progress.html);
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
    const summary = this.#panel.querySelector('[data-summary]')?.textContent ?? '';
    find('#announcement').textContent = summary.replace(/\s+/g, ' ');
  }
}
