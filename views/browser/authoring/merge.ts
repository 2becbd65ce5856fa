export type Files = Record<string, string>;

export interface SavedDraft {
  revision: number;
  files: Files;
}

/** Null stands for a file that is not there. */
export interface Edit {
  path: string;
  before: string | null;
  after: string | null;
}

export function editsBetween(before: Files, after: Files): Edit[] {
  return Object.keys({ ...before, ...after })
    .filter((path) => before[path] !== after[path])
    .map((path) => ({ path, before: before[path] ?? null, after: after[path] ?? null }));
}

function freeCopyPath(files: Files, path: string): string {
  for (let number = 1; ; number++) {
    const copy = `conflicts/${number}-${path.replaceAll('/', '-').slice(-150)}`;
    if (!(copy in files)) return copy;
  }
}

/**
 * Makes edits again on files that may have changed since. No text is dropped: where both sides changed a file,
 * the `winner` keeps its place and the other is put among the `copies`.
 */
export function mergeEdits(
  edits: Edit[],
  onto: Files,
  winner: 'edits' | 'files',
): { files: Files; copies: string[] } {
  const files = { ...onto };
  const copies: string[] = [];
  for (const { path, before, after } of edits) {
    const current = files[path] ?? null;
    if (after === null) {
      if (current === before) delete files[path];
    } else if (current === null || current === before || current === after) {
      files[path] = after;
    } else {
      const copy = freeCopyPath(files, path);
      [files[path], files[copy]] = winner === 'edits' ? [after, current] : [current, after];
      copies.push(copy);
    }
  }
  return { files, copies };
}
