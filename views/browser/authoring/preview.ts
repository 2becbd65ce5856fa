import type { Problem } from '../../../grader/parent/exercise/problem.ts';
import { create, find } from '../dom.ts';
import { request, RequestFailure } from '../workspace/connection.ts';

const retryDelayMs = 5000;

interface Rendered {
  html: string;
  problem: Problem | null;
  declarations: string | null;
}

function describe({ file, line, message }: Problem): HTMLElement {
  const link = create('a', 'mono', `${file}:${line}`);
  link.href = '#editor';
  Object.assign(link.dataset, { file, line });
  return create('p', 'notice warn', link, ` ${message}`);
}

/** The statement of the saved draft, asked for one request at a time. */
export class Preview {
  readonly #draftId: number;
  readonly #onDeclarations: (text: string) => void;
  #wanted = 0;
  #shown = 0;
  #isAsking = false;
  // Held, since signing out takes them off the page while an answer may be on its way.
  readonly #task = find('#preview-task');
  readonly #problem = find('#preview-problem');

  constructor(draftId: number, onDeclarations: (text: string) => void) {
    this.#onDeclarations = onDeclarations;
    this.#draftId = draftId;
  }

  async show(revision: number): Promise<void> {
    this.#wanted = revision;
    if (this.#isAsking) return;
    this.#isAsking = true;
    try {
      while (this.#shown !== this.#wanted) {
        const asked = this.#wanted;
        this.#render(await request(`/api/v1/drafts/${this.#draftId}/preview`));
        this.#shown = asked;
      }
    } catch (error) {
      if (!(error instanceof RequestFailure)) throw error;
      const notice = create('p', 'notice warn', `The preview is out of date. ${error.message}`);
      this.#problem.replaceChildren(notice);
      if (error.isPassing) setTimeout(() => void this.show(this.#wanted), retryDelayMs);
    } finally {
      this.#isAsking = false;
    }
  }

  /** `html` comes from the server's templates, which sanitise the Markdown. */
  #render({ html, problem, declarations }: Rendered): void {
    if (declarations) this.#onDeclarations(declarations);
    this.#task.innerHTML = html;
    this.#problem.replaceChildren(...(problem ? [describe(problem)] : []));
  }
}
