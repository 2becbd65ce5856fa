// Code that the server has not confirmed. Each tab keeps a copy of its own, so that none writes over another's.

export interface Revision {
  source: string;
  /** Of the server's draft that the code is, or grew from. */
  revision: number;
}

export interface LocalCopy extends Revision {
  key: string;
  /** The exercise's slug, followed for an assignment's draft by that workspace's query. */
  draft: string;
}

export const copyKey = (userId: number, draft: string, tab: string): string =>
  `draft:${userId}:${draft}#${tab}`;

export function draftPath(draft: string): string {
  const [slug = '', query = 'assignment=none'] = draft.split('?');
  return `/exercises/${encodeURIComponent(slug)}/draft?${query}`;
}

/** Stores the copy, or with null removes it. False where the browser allows no storage. */
export function keepCopy(key: string, copy: Revision | null): boolean {
  try {
    if (copy) localStorage.setItem(key, JSON.stringify(copy));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

export function listCopies(userId: number): LocalCopy[] {
  const prefix = `draft:${userId}:`;
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefix))
      .map((key) => ({
        ...(JSON.parse(localStorage.getItem(key)!) as Revision),
        key,
        draft: key.slice(prefix.length).split('#')[0]!,
      }));
  } catch {
    // With storage blocked, nothing was left.
    return [];
  }
}
