import { ENTRY, isProjectText, namedFiles, sourceOf } from '../../../grader/shared/project/text.ts';
import type { Replay } from '../../../grader/shared/replay.ts';
import { find } from '../dom.ts';
import { ProjectEditor } from '../editor/project-editor.ts';
import { showLocalTimes } from '../local-times.ts';
import { Player } from '../replay/player.ts';
import { Tabs } from '../tabs.ts';
import { bannerButton, showBanner, showFailure } from './banner.ts';
import { Connection, request, type Identity, type RequestFailure } from './connection.ts';
import { Draft } from './draft.ts';
import { replaceCode } from './file-actions.ts';
import { Results } from './results.ts';
import type { Upload } from './upload.ts';

/** What the server tells the page, in `data-workspace`. */
export interface Setup extends Identity {
  slug: string;
  /** What the page says that Submit is for: an assignment, null for practice, or nothing for several. */
  assignment?: number | null;
  /** The same, as the end of an address. */
  query: string;
  starter: string;
  declarations: string;
  /** Of the saved draft; 0 when there is none. */
  revision: number;
  /** Unique to this showing of the page. */
  formKey: string;
  /** A submission to show at once. */
  submissionId?: number;
}

/** What a student can do on an exercise's page. */
export class Workspace {
  readonly editor: ProjectEditor;
  readonly #setup: Setup;
  readonly #path: string;
  readonly #connection: Connection;
  readonly #draft: Draft;
  readonly #results: Results;
  readonly #player: Player;
  readonly #outputTabs: Tabs;
  #submissionCount = 0;
  #shownSubmission: number | undefined;
  /** Sent, but not known to be stored. Sending the same code again reuses its key, and so makes no duplicate. */
  #unconfirmed: { source: string; key: string } | undefined;

  constructor(setup: Setup) {
    const [shown, typed] = [plainCode('defaultValue'), plainCode('value')];
    this.#setup = setup;
    this.#results = new Results(setup.assignment);
    this.#path = `/exercises/${encodeURIComponent(setup.slug)}`;
    this.#connection = new Connection(setup);

    this.#draft = new Draft({
      connection: this.#connection,
      path: `${this.#path}/draft${setup.query}`,
      storageKey: `draft:${setup.userId}:${setup.slug}${setup.assignment ? setup.query : ''}`,
      saved: { source: shown, revision: setup.revision },
      showStatus: showDraftStatus,
    });
    this.editor = new ProjectEditor({
      text: shown,
      declarations: setup.declarations,
      onChange: (source) => {
        this.#draft.change(source);
        this.#player.noteEdit(source);
      },
    });
    this.#player = new Player(find('#replay'), (place) => this.editor.markLine(place));
    this.#outputTabs = new Tabs(find('#output-tabs'), (panel) => this.#player.setVisible(panel === 'replay'));
    // What was typed while this script was still loading.
    if (typed !== shown) this.editor.replaceText(typed);
    else this.#recoverDraft();
    document.querySelectorAll('.plain-file').forEach((box) => box.remove());
  }

  async run(input?: string): Promise<void> {
    const body = { source: this.editor.text, ...(input !== undefined && { on: 'input', input }) };
    const { html } = await this.#connection.post<{ html: string }>(
      `${this.#path}/run${this.#setup.query}`,
      body,
    );
    this.#results.show(html);
    this.#reveal('result');
  }

  async submit(): Promise<void> {
    const source = this.editor.text;
    if (this.#unconfirmed?.source !== source) {
      this.#unconfirmed = { source, key: `${this.#setup.formKey}-${++this.#submissionCount}` };
    }
    const headers = { 'Idempotency-Key': this.#unconfirmed.key };
    const { id } = await this.#connection.post<{ id: number }>(
      `/api/v1${this.#path}/submissions`,
      { ...codeOf(source), assignment: this.#setup.assignment },
      { headers },
    );
    this.#unconfirmed = undefined;
    void this.#draft.save();
    this.showSubmission(id);
  }

  showSubmission(id: number): void {
    const query = new URLSearchParams(location.search);
    query.set('submission', String(id));
    history.replaceState(null, '', `${this.#path}?${query}`);
    this.#results.showWaiting('Your code is stored. Waiting for its result…');
    this.editor.markLine(null, 'faulty');
    this.#shownSubmission = id;
    this.#results
      .follow(id, () => void this.#refreshStanding().catch(showFailure))
      .then(() => this.#markFault(id))
      .catch(showFailure);
    this.#reveal('result');
  }

  /** `on` is a typed input, or the calls of a case as its Replay button holds them. */
  async replay(on: { input: string } | { calls: unknown }): Promise<void> {
    const source = this.editor.text;
    const replay = await this.#connection.post<Replay>(`${this.#path}/replay${this.#setup.query}`, {
      source,
      ...on,
    });
    this.#reveal('replay');
    this.#player.load(replay, source);
    this.#player.noteEdit(this.editor.text);
  }

  /** `from` is `starter` or a submission's id. */
  async restore(from: string): Promise<void> {
    if (from === 'starter')
      replaceCode(this.editor, this.#setup.starter, 'The starter is back in the editor.');
    else replaceCode(this.editor, await this.#sourceOf(from), `Submission ${from} is in the editor.`);
  }

  async upload(files: Upload[]): Promise<void> {
    const { source, notice } = await this.#connection.post<{ source: string; notice: string }>(
      `${this.#path}/upload${this.#setup.query}`,
      { source: this.editor.text, files },
    );
    replaceCode(this.editor, source, notice);
  }

  async compare(id: string): Promise<void> {
    await this.#offer(`Changes since submission ${id}`, await this.#sourceOf(id));
  }

  /** Only while the editor holds the very code that was diagnosed. */
  async #markFault(id: number): Promise<void> {
    if (this.#results.faultyLine === null) return;
    const source = await this.#sourceOf(String(id));
    if (id === this.#shownSubmission && this.editor.holds(source))
      this.editor.markLine(this.#results.faultyLine, 'faulty');
  }

  async #offer(title: string, earlier: string): Promise<void> {
    const { compare } = await import('./comparison.ts');
    if (await compare(title, earlier, this.editor.text))
      replaceCode(this.editor, earlier, 'The earlier code is in the editor.');
  }

  async #sourceOf(id: string): Promise<string> {
    const { source = '', files } = await request<Code>(`/api/v1/submissions/${id}/source`);
    return files ? sourceOf(Object.entries(files).map(([path, text]) => ({ path, text }))) : source;
  }

  #recoverDraft(): void {
    const left = this.#draft.leftOver();
    if (!left) return;
    if (!left.isStale)
      return void replaceCode(this.editor, left.source, 'Your unsaved changes were recovered.');
    const offer = bannerButton(
      'Compare',
      () => void this.#offer('Changes since the unsaved copy', left.source),
    );
    showBanner('info', 'This browser has unsaved code that differs from your saved draft. ', offer);
  }

  async #refreshStanding(): Promise<void> {
    const standing = await request<{ history: string; assignments: string }>(
      `${this.#path}/standing${this.#setup.query}`,
    );
    find('#assignments').innerHTML = standing.assignments;
    find('#history').innerHTML = standing.history;
    showLocalTimes(find('#history'));
  }

  #reveal(panel: string): void {
    find('.bench').classList.add('has-output');
    this.#outputTabs.show(panel);
    find('#output-tabs').scrollIntoView({ block: 'nearest' });
  }
}

/** As the API takes and gives it. */
interface Code {
  source?: string;
  files?: Record<string, string>;
}

function codeOf(source: string): Code {
  if (!isProjectText(source)) return { source };
  return { files: Object.fromEntries(namedFiles(source).map(({ path, text }) => [path, text])) };
}

/** What the text boxes hold that the page has in place of an editor. */
function plainCode(field: 'value' | 'defaultValue'): string {
  const boxes = [...document.querySelectorAll<HTMLTextAreaElement>('.plain-file textarea')];
  return sourceOf(boxes.map((box) => ({ path: box.dataset.path || ENTRY, text: box[field] })));
}

function showDraftStatus(status: string, failure?: RequestFailure): void {
  find('#draft-status').textContent = status;
  if (failure && !failure.isPassing) showFailure(failure);
}
