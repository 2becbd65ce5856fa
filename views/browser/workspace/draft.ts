import { RequestFailure, type Connection } from './connection.ts';

const saveDelayMs = 2000;
const retryDelayMs = 5000;
/** Browsers refuse a larger request that is to outlive its page. */
const keepaliveCharacters = 16_000;

/** Code that the server has not confirmed, and the revision of the server's draft that it grew from. */
interface LocalCopy {
  source: string;
  revision: number;
}

export interface DraftOptions {
  connection: Connection;
  path: string;
  storageKey: string;
  saved: LocalCopy;
  showStatus(status: string, failure?: RequestFailure): void;
}

/** Keeps every edit: in this browser at once, and on the server soon after. */
export class Draft {
  readonly #options: DraftOptions;
  #saved: LocalCopy;
  #source: string;
  #timer: number | undefined;
  #isSending = false;
  #isKeptLocally = true;

  constructor(options: DraftOptions) {
    this.#options = options;
    this.#saved = options.saved;
    this.#source = options.saved.source;
    addEventListener('online', () => void this.save());
    document.addEventListener('visibilitychange', () => void this.save());
    addEventListener('beforeunload', (event) => {
      if (this.#isUnsaved && !this.#isKeptLocally) event.preventDefault();
    });
  }

  get #isUnsaved(): boolean {
    return this.#source !== this.#saved.source;
  }

  /** What an earlier visit left unsaved. `isStale` when the server's draft has changed since. */
  leftOver(): { source: string; isStale: boolean } | undefined {
    try {
      const copy = JSON.parse(localStorage.getItem(this.#options.storageKey) ?? 'null') as LocalCopy | null;
      if (copy && copy.source !== this.#saved.source) {
        return { source: copy.source, isStale: copy.revision !== this.#saved.revision };
      }
      localStorage.removeItem(this.#options.storageKey);
    } catch {
      // With storage blocked, nothing was left.
    }
    return undefined;
  }

  change(source: string): void {
    this.#source = source;
    this.#keepLocally();
    if (this.#timer !== undefined) return;
    this.#options.showStatus('Saving…');
    this.#saveIn(saveDelayMs);
  }

  async save(): Promise<void> {
    if (this.#isSending) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isSending = true;
    try {
      if (this.#isUnsaved) await this.#send(this.#source);
      if (this.#isUnsaved) this.#saveIn(saveDelayMs);
      else if (this.#saved.revision > 0) this.#options.showStatus('Saved');
      else this.#options.showStatus('');
    } catch (error) {
      if (!(error instanceof RequestFailure)) throw error;
      this.#options.showStatus(this.#isKeptLocally ? 'Saved in this browser only' : 'Not saved', error);
      if (error.isPassing || error.status === 401) this.#saveIn(retryDelayMs);
    } finally {
      this.#isSending = false;
    }
  }

  async #send(source: string): Promise<void> {
    const { connection, path } = this.#options;
    const keepalive = source.length < keepaliveCharacters;
    const { revision } = await connection.post<{ revision: number }>(path, { source }, { keepalive });
    this.#saved = { source, revision };
    this.#keepLocally();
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
    const { storageKey } = this.#options;
    const copy: LocalCopy = { source: this.#source, revision: this.#saved.revision };
    try {
      if (this.#isUnsaved) localStorage.setItem(storageKey, JSON.stringify(copy));
      else localStorage.removeItem(storageKey);
      this.#isKeptLocally = true;
    } catch {
      this.#isKeptLocally = false;
    }
  }
}
