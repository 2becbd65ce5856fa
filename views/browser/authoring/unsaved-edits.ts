import type { Edit } from './merge.ts';

/** Edits that the server has not confirmed, kept in this browser. Each tab has an entry of its own. */
export class UnsavedEdits {
  readonly #prefix: string;
  readonly #key: string;

  constructor(draftKey: string) {
    this.#prefix = `exercise-draft:${draftKey}:`;
    this.#key = this.#prefix + Math.random().toString(36).slice(2);
  }

  /** False when the browser would not store them. With no edits, nothing stays behind. */
  keep(edits: Edit[]): boolean {
    try {
      if (edits.length > 0) localStorage.setItem(this.#key, JSON.stringify(edits));
      else localStorage.removeItem(this.#key);
      return true;
    } catch {
      return false;
    }
  }

  /** Removes what other tabs and earlier visits left, for the caller to keep. */
  takeLeftOver(): Edit[] {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(this.#prefix));
      const edits = keys.flatMap((key) => JSON.parse(localStorage.getItem(key) ?? '[]') as Edit[]);
      for (const key of keys) localStorage.removeItem(key);
      return edits;
    } catch {
      // With storage blocked, nothing was left.
      return [];
    }
  }
}
