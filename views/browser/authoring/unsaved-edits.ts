import type { Unsaved } from '../sign-out.ts';
import { request, type Connection } from '../workspace/connection.ts';
import { mergeEdits, type Edit, type SavedDraft } from './merge.ts';

const prefixOf = (userId: number): string => `exercise-draft:${userId}:`;

function listEntries(prefix: string): { key: string; edits: Edit[] }[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefix))
      .map((key) => ({ key, edits: JSON.parse(localStorage.getItem(key) ?? '[]') as Edit[] }));
  } catch {
    // With storage blocked, nothing was left.
    return [];
  }
}

function takeEntries(prefix: string): Edit[] {
  const entries = listEntries(prefix);
  for (const { key } of entries) localStorage.removeItem(key);
  return entries.flatMap(({ edits }) => edits);
}

const draftIdOf = (key: string): string => key.split(':')[2]!;

function describeEdits(key: string, edits: Edit[]): Unsaved {
  return {
    key,
    name: 'An exercise that you are writing',
    href: `/authoring/drafts/${draftIdOf(key)}`,
    files: edits.flatMap(({ path, after }) => (after === null ? [] : { path, text: after })),
  };
}

/** Edits that the server has not confirmed, kept in this browser. Each tab has an entry of its own. */
export class UnsavedEdits {
  readonly #prefix: string;
  readonly #key: string;

  constructor(userId: number, draftId: number) {
    this.#prefix = `${prefixOf(userId)}${draftId}:`;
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

  describe(edits: Edit[]): Unsaved {
    return describeEdits(this.#key, edits);
  }

  /** Removes what other tabs and earlier visits left, for the caller to keep. */
  takeLeftOver(): Edit[] {
    return takeEntries(this.#prefix);
  }
}

/** Saves what any tab or visit left, but for the entries in `tried`. Gives what could not be saved. */
export async function saveLeftOverEdits(
  connection: Connection,
  userId: number,
  tried: string[],
): Promise<Unsaved[]> {
  const unsaved: Unsaved[] = [];
  for (const { key, edits } of listEntries(prefixOf(userId))) {
    if (tried.includes(key)) continue;
    const path = `/api/v1/drafts/${draftIdOf(key)}`;
    try {
      const { revision, files } = await request<SavedDraft>(path);
      await connection.post(`${path}/revisions`, {
        revision,
        files: mergeEdits(edits, files, 'files').files,
      });
      localStorage.removeItem(key);
    } catch {
      unsaved.push(describeEdits(key, edits));
    }
  }
  return unsaved;
}

export function dropLeftOverEdits(userId: number): void {
  takeEntries(prefixOf(userId));
}
