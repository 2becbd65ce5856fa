import type { Identity } from './identity.ts';

const collator = new Intl.Collator('en', { numeric: true });

function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Those who match every word, whatever its case and accents. */
export function findMembers<M extends Identity>(members: M[], search: string): M[] {
  const words = folded(search)
    .split(/[\s,]+/)
    .filter(Boolean);
  if (words.length === 0) return members;
  return members.filter(({ name, email, login, studentId, section }) => {
    const text = folded([name, email, login, studentId, section].join(' '));
    return words.every((word) => text.includes(word));
  });
}

export function sortMembers<M extends Identity>(members: M[], by: 'name' | 'section' = 'name'): M[] {
  return members.toSorted((a, b) => collator.compare(a[by] ?? '', b[by] ?? ''));
}
