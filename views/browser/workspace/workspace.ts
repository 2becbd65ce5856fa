import type { Replay } from '../../../grader/shared/replay.ts';
import { find } from '../dom.ts';
import { Editor } from '../editor/editor.ts';
import { startTypeChecker, typeChecking } from '../editor/type-checking.ts';
import { showLocalTimes } from '../local-times.ts';
import { Player } from '../replay/player.ts';
import { Tabs } from '../tabs.ts';
import { bannerButton, showBanner, showFailure } from './banner.ts';
import { Connection, request, type Identity, type RequestFailure } from './connection.ts';
import { Draft } from './draft.ts';
import { Results } from './results.ts';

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
  readonly editor: Editor;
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
    const textarea = find<HTMLTextAreaElement>('#source');
    this.#setup = setup;
    this.#results = new Results(setup.assignment);
    this.#path = `/exercises/${encodeURIComponent(setup.slug)}`;
    this.#connection = new Connection(setup);

    this.#draft = new Draft({
      connection: this.#connection,
      path: `${this.#path}/draft${setup.query}`,
      storageKey: `draft:${setup.userId}:${setup.slug}${setup.assignment ? setup.query : ''}`,
      saved: { source: textarea.defaultValue, revision: setup.revision },
      showStatus: showDraftStatus,
    });
    this.editor = new Editor({
      parent: find('#editor'),
      text: textarea.defaultValue,
      label: 'Your code',
      extensions: typeChecking(startTypeChecker({ '/provided.d.ts': setup.declarations }), '/solution.ts'),
      onChange: (source) => {
        this.#draft.change(source);
        this.#player.noteEdit(source);
      },
    });
    this.#player = new Player(find('#replay'), (line) => this.editor.markLine(line));
    this.#outputTabs = new Tabs(find('#output-tabs'), (panel) => this.#player.setVisible(panel === 'replay'));
    // What was typed while this script was still loading.
    if (textarea.value !== textarea.defaultValue) this.editor.replaceText(textarea.value);
    else this.#recoverDraft();
    textarea.remove();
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
      { source, assignment: this.#setup.assignment },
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
    if (from === 'starter') this.#replaceCode(this.#setup.starter, 'The starter is back in the editor.');
    else this.#replaceCode(await this.#sourceOf(from), `Submission ${from} is in the editor.`);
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
      this.#replaceCode(earlier, 'The earlier code is in the editor.');
  }

  async #sourceOf(id: string): Promise<string> {
    return (await request<{ source: string }>(`/api/v1/submissions/${id}/source`)).source;
  }

  #replaceCode(source: string, notice: string): void {
    const before = this.editor.text;
    this.editor.replaceText(source);
    showBanner(
      'info',
      `${notice} `,
      bannerButton('Undo', () => this.editor.replaceText(before)),
    );
    find('#banner').scrollIntoView({ block: 'nearest' });
  }

  #recoverDraft(): void {
    const left = this.#draft.leftOver();
    if (!left) return;
    if (!left.isStale) return this.#replaceCode(left.source, 'Your unsaved changes were recovered.');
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

function showDraftStatus(status: string, failure?: RequestFailure): void {
  find('#draft-status').textContent = status;
  if (failure && !failure.isPassing) showFailure(failure);
}
