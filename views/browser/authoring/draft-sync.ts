import { request, RequestFailure, type Connection } from '../workspace/connection.ts';
import { editsBetween, mergeEdits, type Edit, type Files, type SavedDraft } from './merge.ts';
import type { UnsavedEdits } from './unsaved-edits.ts';

const saveDelayMs = 700;
const retryDelayMs = 5000;

export interface SyncOptions {
  draftId: number;
  saved: SavedDraft;
  connection: Connection;
  unsaved: UnsavedEdits;
  onStatus(status: string): void;
  onSaved(): void;
  /** A save that nobody was waiting for has failed. */
  onFailure(failure: RequestFailure): void;
  /** `files` now holds edits from elsewhere too. */
  onMerged(from: 'earlier-visit' | 'elsewhere', copies: string[]): void;
}

/** Keeps every edit of a draft: in this browser at once, on the server soon after, and beside another tab's. */
export class DraftSync {
  readonly #options: SyncOptions;
  #saved: SavedDraft;
  #files: Files;
  /** Sent without an answer, so perhaps stored. */
  #unanswered: Files[] = [];
  #saving: Promise<void> | undefined;
  #timer: number | undefined;
  #isKeptLocally = true;

  constructor(options: SyncOptions) {
    this.#options = options;
    this.#saved = options.saved;
    this.#files = options.saved.files;
    addEventListener('online', () => this.#saveUnasked());
    document.addEventListener('visibilitychange', () => this.#saveUnasked());
    addEventListener('beforeunload', (event) => {
      if (this.#edits.length > 0 && !this.#isKeptLocally) event.preventDefault();
    });
    addEventListener('signing-out', ({ detail }) =>
      detail.push(
        this.save().then(
          () => undefined,
          () => options.unsaved.describe(this.#edits),
        ),
      ),
    );
    addEventListener('signed-out', () => {
      this.#files = this.#saved.files;
      this.#keepLocally();
    });
  }

  get files(): Files {
    return this.#files;
  }

  get revision(): number {
    return this.#saved.revision;
  }

  get #edits(): Edit[] {
    return editsBetween(this.#saved.files, this.#files);
  }

  recover(): void {
    const { files, copies } = mergeEdits(this.#options.unsaved.takeLeftOver(), this.#files, 'files');
    if (editsBetween(this.#files, files).length === 0) return;
    this.change(files);
    this.#options.onMerged('earlier-visit', copies);
  }

  change(files: Files): void {
    this.#files = files;
    this.#keepLocally();
    this.#options.onStatus('Saving…');
    this.#saveIn(saveDelayMs);
  }

  /** Resolves once the server has every edit. Rejects with a RequestFailure, and tries again if that may help. */
  save(): Promise<void> {
    clearTimeout(this.#timer);
    return (this.#saving ??= this.#sendAll().finally(() => (this.#saving = undefined)));
  }

  async #sendAll(): Promise<void> {
    try {
      while (this.#edits.length > 0) await this.#send(this.#files);
    } catch (error) {
      this.#options.onStatus(this.#isKeptLocally ? 'Saved in this browser only' : 'Not saved');
      if (error instanceof RequestFailure && (error.isPassing || error.status === 401))
        this.#saveIn(retryDelayMs);
      throw error;
    }
    this.#options.onStatus('Saved');
    this.#options.onSaved();
  }

  async #send(files: Files): Promise<void> {
    const { connection, draftId } = this.#options;
    try {
      const body = { revision: this.#saved.revision, files };
      const { revision } = await connection.post<SavedDraft>(`/api/v1/drafts/${draftId}/revisions`, body);
      this.#saved = { revision, files };
    } catch (error) {
      const status = error instanceof RequestFailure ? error.status : undefined;
      if (status === 0 && !this.#unanswered.includes(files)) this.#unanswered.push(files);
      if (status !== 409) throw error;
      this.#catchUp(await request<SavedDraft>(`/api/v1/drafts/${draftId}`));
    }
    this.#unanswered = [];
    this.#keepLocally();
  }

  #catchUp(newer: SavedDraft): void {
    const edits = this.#edits;
    this.#saved = newer;
    if (this.#unanswered.some((sent) => editsBetween(sent, newer.files).length === 0)) return;
    const { files, copies } = mergeEdits(edits, newer.files, 'edits');
    this.#files = files;
    this.#options.onMerged('elsewhere', copies);
  }

  #saveIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#saveUnasked(), milliseconds);
  }

  #saveUnasked(): void {
    this.save().catch((failure: RequestFailure) => this.#options.onFailure(failure));
  }

  #keepLocally(): void {
    this.#isKeptLocally = this.#options.unsaved.keep(this.#edits);
  }
}
