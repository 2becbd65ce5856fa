import { findMatches } from '../base/search.ts';
import type { Identity } from './identity.ts';

const collator = new Intl.Collator('en', { numeric: true });

export function findMembers<M extends Identity>(members: M[], search: string): M[] {
  return findMatches(members, search, (one) => [one.name, one.email, one.login, one.studentId, one.section]);
}

export function sortMembers<M extends Identity>(members: M[], by: 'name' | 'section' = 'name'): M[] {
  return members.toSorted((a, b) => collator.compare(a[by] ?? '', b[by] ?? ''));
}
