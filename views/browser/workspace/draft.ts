import { RequestFailure, type Connection } from './connection.ts';
import { copyKey, draftPath, keepCopy, listCopies, type LocalCopy, type Revision } from './local-copies.ts';

const saveDelayMs = 2000;
const retryDelayMs = 5000;
/** Browsers refuse a larger request that is to outlive its page. */
const keepaliveCharacters = 16_000;

/** With `other`, nothing was saved: that is the draft now, and `revision` is its. */
export interface SaveAnswer {
  revision: number;
  other?: string;
}

export interface DraftOptions {
  connection: Connection;
  userId: number;
  /** As in `LocalCopy`. */
  name: string;
  tab: string;
  saved: Revision;
  showStatus(status: string, failure?: RequestFailure): void;
  /** Other code was saved meanwhile. Nothing more is sent until `supersede` is called. */
  onConflict(other: Revision): void;
}

/** Keeps every edit: in this browser at once, and on the server soon after. */
export class Draft {
  readonly #options: DraftOptions;
  readonly #key: string;
  /** What may have reached the server although no answer came, and so is no rival. */
  readonly #unanswered = new Set<string>();
  #saved: Revision;
  #source: string;
  #timer: number | undefined;
  #sending: Promise<void> | undefined;
  #isKeptLocally = true;
  #isInConflict = false;

  constructor(options: DraftOptions) {
    this.#options = options;
    this.#key = copyKey(options.userId, options.name, options.tab);
    this.#saved = options.saved;
    this.#source = options.saved.source;
    addEventListener('online', () => void this.save());
    document.addEventListener('visibilitychange', () => void this.save());
    addEventListener('beforeunload', (event) => {
      if (this.#isUnsaved && !this.#isKeptLocally) event.preventDefault();
    });
    addEventListener('signing-out', ({ detail }) => detail.push(this.#flush()));
    addEventListener('signed-out', () => {
      this.#source = this.#saved.source;
      this.#keepLocally();
    });
  }

  get source(): string {
    return this.#source;
  }

  get #isUnsaved(): boolean {
    return this.#source !== this.#saved.source;
  }

  /** What other visits left unsaved: one copy that carries on from the server's draft, and those that rival it. */
  leftOver(): { sequel: LocalCopy | undefined; rivals: LocalCopy[] } {
    const { userId, name } = this.#options;
    const copies = listCopies(userId).filter(({ draft, key }) => draft === name && key !== this.#key);
    for (const { key, source } of copies) if (source === this.#saved.source) keepCopy(key, null);
    const unsaved = copies.filter(({ source }) => source !== this.#saved.source);
    const sequel = unsaved.find(({ revision }) => !this.#isUnsaved && revision === this.#saved.revision);
    if (sequel) this.#unanswered.add(sequel.source);
    return { sequel, rivals: unsaved.filter(({ source }) => source !== sequel?.source) };
  }

  change(source: string): void {
    this.#source = source;
    this.#keepLocally();
    if (this.#timer !== undefined || this.#isInConflict) return;
    this.#options.showStatus('Saving…');
    this.#saveIn(saveDelayMs);
  }

  /** The student has seen the other code, so what is in the editor may take its place. */
  supersede(other: Revision): void {
    this.#saved = other;
    this.#isInConflict = false;
    this.#keepLocally();
    void this.save();
  }

  save(): Promise<void> {
    return (this.#sending ??= this.#trySaving().finally(() => (this.#sending = undefined)));
  }

  /** Gives what could not be saved. */
  async #flush(): Promise<LocalCopy | undefined> {
    await this.#sending;
    await this.save();
    const copy = { ...this.#saved, source: this.#source, key: this.#key, draft: this.#options.name };
    return this.#isUnsaved ? copy : undefined;
  }

  async #trySaving(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    let failure: RequestFailure | undefined;
    try {
      if (this.#isUnsaved && !this.#isInConflict) await this.#send(this.#source);
    } catch (error) {
      if (!(error instanceof RequestFailure)) throw error;
      failure = error;
      if (error.isPassing || error.status === 401) this.#saveIn(retryDelayMs);
    }
    if (failure || this.#isInConflict)
      this.#options.showStatus(this.#isKeptLocally ? 'Saved in this browser only' : 'Not saved', failure);
    else if (this.#isUnsaved) this.#saveIn(saveDelayMs);
    else this.#options.showStatus(this.#saved.revision > 0 ? 'Saved' : '');
  }

  async #send(source: string): Promise<void> {
    const { connection, name } = this.#options;
    this.#unanswered.add(source);
    const { revision, other } = await connection.post<SaveAnswer>(
      draftPath(name),
      { source, revision: this.#saved.revision },
      { keepalive: source.length < keepaliveCharacters },
    );
    if (other !== undefined && other !== this.#saved.source && !this.#unanswered.has(other)) {
      this.#isInConflict = true;
      return this.#options.onConflict({ source: other, revision });
    }
    this.#unanswered.clear();
    this.#saved = { source: other ?? source, revision };
    this.#keepLocally();
    if (other !== undefined) await this.#send(this.#source);
  }

  #saveIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => {
      this.#timer = undefined;
      void this.save();
    }, milliseconds);
  }

  /** Nothing stays behind once the server has it, since the computer may be a shared one. */
  #keepLocally(): void {
    const copy = { source: this.#source, revision: this.#saved.revision };
    this.#isKeptLocally = keepCopy(this.#key, this.#isUnsaved ? copy : null);
  }
}
