import { ENTRY, isProjectText, namedFiles, sourceOf } from '../../../grader/shared/project/text.ts';
import type { Replay } from '../../../grader/shared/replay.ts';
import { find } from '../dom.ts';
import { ProjectEditor } from '../editor/project-editor.ts';
import { showLocalTimes } from '../local-times.ts';
import { Player } from '../replay/player.ts';
import { Tabs } from '../tabs.ts';
import { bannerButton, clearBanner, showBanner, showFailure } from './banner.ts';
import { Connection, request, RequestFailure, type Identity } from './connection.ts';
import { Draft } from './draft.ts';
import { replaceCode } from './file-actions.ts';
import { keepCopy } from './local-copies.ts';
import { Results } from './results.ts';
import { askAbout, type Rival } from './rivals.ts';
import { agreesToSubmit } from './submit-dialog.ts';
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

const CANNOT_RUN = 412;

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
  /** The submission whose code the editor shows, read-only, in place of the draft. */
  #viewed: number | undefined;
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
      userId: setup.userId,
      name: `${setup.slug}${setup.assignment ? setup.query : ''}`,
      tab: setup.formKey,
      saved: { source: shown, revision: setup.revision },
      showStatus: showDraftStatus,
      onConflict: (other) =>
        this.#askAbout({
          question: 'Other code was saved in another tab or on another computer. Which do you want?',
          source: other.source,
          settle: () => this.#draft.supersede(other),
        }),
    });
    this.editor = new ProjectEditor({
      text: shown,
      declarations: setup.declarations,
      onChange: (source) => {
        if (this.#viewed === undefined && source !== this.#draft.source) {
          this.#draft.change(source);
          this.#setAddress(undefined);
        }
        this.#results.compareWith(this.editor);
        this.#player.noteEdit(source);
      },
    });
    this.#player = new Player(find('#replay'), (place) => this.editor.markLine(place));
    this.#outputTabs = new Tabs(find('#output-tabs'), (panel) => this.#player.setVisible(panel === 'replay'));
    // What was typed while this script was still loading.
    if (typed !== shown) this.editor.replaceText(typed);
    this.#recoverDraft();
    document.querySelectorAll('.plain-file').forEach((box) => box.remove());
  }

  async run(input?: string): Promise<void> {
    const body = { source: this.editor.text, ...(input !== undefined && { on: 'input', input }) };
    const { html } = await this.#connection.post<{ html: string }>(
      `${this.#path}/run${this.#setup.query}`,
      body,
    );
    this.#shownSubmission = undefined;
    this.#results.show(html, body.source);
    this.#results.compareWith(this.editor);
    this.#reveal('result');
  }

  async submit(): Promise<void> {
    const source = this.editor.text;
    if (this.#unconfirmed?.source !== source) {
      this.#unconfirmed = { source, key: `${this.#setup.formKey}-${++this.#submissionCount}` };
    }
    const headers = { 'Idempotency-Key': this.#unconfirmed.key };
    const send = (checkFirst: boolean): Promise<{ id: number }> =>
      this.#connection.post(
        `/api/v1${this.#path}/submissions`,
        { ...codeOf(source), assignment: this.#setup.assignment, checkFirst },
        { headers },
      );
    const stored = await send(true).catch(async (error: unknown) => {
      if (!(error instanceof RequestFailure && error.status === CANNOT_RUN)) throw error;
      return (await agreesToSubmit(error.message)) ? send(false) : undefined;
    });
    this.#unconfirmed = undefined;
    if (!stored) return this.editor.focus();
    void this.#draft.save();
    this.#showResult(stored.id, source);
  }

  /** Shows its result beside its own code. Where the draft is other code, that waits unchanged. */
  async openSubmission(id: number): Promise<void> {
    const source = await this.#sourceOf(String(id));
    this.#view(undefined);
    if (!this.editor.holds(source)) this.#view(id, source);
    this.#showResult(id, source);
  }

  backToDraft(): void {
    this.#view(undefined);
    this.#results.clearUnlessFrom(this.editor);
    this.#setAddress(undefined);
    this.editor.focus();
  }

  editViewed(): void {
    this.#replace(this.editor.text, `Submission ${this.#viewed} has taken the place of your draft.`);
    this.editor.focus();
  }

  /** Without an id, goes back to the draft. */
  #view(id: number | undefined, source = this.#draft.source): void {
    if (id === this.#viewed) return;
    // An Undo that is still on offer belongs to the code that goes.
    clearBanner();
    find('#viewing').hidden = id === undefined;
    find('#viewing [data-name]').textContent = `submission ${id}`;
    // While the text changes, what the editor reports is no edit of the draft.
    this.#viewed = id ?? 0;
    this.editor.replaceText(source);
    this.#viewed = id;
    this.editor.setReadOnly(id !== undefined);
  }

  #replace(source: string, notice: string): void {
    this.#view(undefined);
    replaceCode(this.editor, source, notice);
    this.#results.clearUnlessFrom(this.editor);
  }

  /** A reload shows the submission that the address names. */
  #setAddress(id: number | undefined): void {
    const address = new URL(this.#path + location.search, location.href);
    if (id === undefined && !address.searchParams.has('submission')) return;
    if (id === undefined) address.searchParams.delete('submission');
    else address.searchParams.set('submission', String(id));
    history.replaceState(null, '', address);
  }

  #showResult(id: number, source: string): void {
    this.#setAddress(this.editor.holds(source) ? id : undefined);
    this.#results.showWaiting('Your code is stored. Waiting for its result…', source);
    this.#results.compareWith(this.editor);
    this.editor.markLine(null, 'faulty');
    this.#shownSubmission = id;
    this.#results
      .follow(id, () => void this.#refreshStanding().catch(showFailure))
      .then(() => this.#markFault(id, source))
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
    if (from === 'starter') this.#replace(this.#setup.starter, 'The starter is back in the editor.');
    else this.#replace(await this.#sourceOf(from), `Submission ${from} is in the editor.`);
  }

  async upload(files: Upload[]): Promise<void> {
    const { source, notice } = await this.#connection.post<{ source: string; notice: string }>(
      `${this.#path}/upload${this.#setup.query}`,
      { source: this.editor.text, files },
    );
    this.#replace(source, notice);
  }

  async compare(id: string): Promise<void> {
    await this.#offer(`Changes since submission ${id}`, await this.#sourceOf(id));
  }

  /** Only while the editor holds the very code that was diagnosed. */
  #markFault(id: number, source: string): void {
    if (id === this.#shownSubmission && this.editor.holds(source))
      this.editor.markLine(this.#results.faultyLine, 'faulty');
  }

  /** Resolves to whether the student chose the earlier code. */
  async #compare(title: string, earlier: string): Promise<boolean> {
    const { compare } = await import('./comparison.ts');
    return compare(title, earlier, this.#draft.source);
  }

  async #offer(title: string, earlier: string): Promise<void> {
    if (await this.#compare(title, earlier)) this.#replace(earlier, 'The earlier code is in the editor.');
  }

  #askAbout(rival: Rival): void {
    const title = 'From the other code to this';
    askAbout(rival, {
      compare: (source) => this.#compare(title, source),
      use: (source) => this.#replace(source, 'The other code is in the editor.'),
      keep: (source) =>
        showBanner(
          'info',
          'This code is kept. ',
          bannerButton('See the other code', () => void this.#offer(title, source)),
        ),
    });
  }

  async #sourceOf(id: string): Promise<string> {
    const { source = '', files } = await request<Code>(`/api/v1/submissions/${id}/source`);
    return files ? sourceOf(Object.entries(files).map(([path, text]) => ({ path, text }))) : source;
  }

  #recoverDraft(): void {
    const { sequel, rivals } = this.#draft.leftOver();
    if (sequel) {
      this.#replace(sequel.source, 'Your unsaved changes were recovered.');
      keepCopy(sequel.key, null);
    }
    for (const { source, key } of rivals) {
      const question = 'This browser has other, unsaved code for this exercise. Which do you want?';
      this.#askAbout({ question, source, settle: () => keepCopy(key, null) });
    }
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
