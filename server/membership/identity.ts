import type { Row } from '../base/store/store.ts';

/** What a roster says of a student. A place in a course stores the same. */
export interface Identity {
  name: string;
  /** In lower case. Canvas and Blackboard give one only where the login is an address. */
  email: string | null;
  studentId: string | null;
  section: string | null;
  login: string | null;
  canvasId: string | null;
}

/** Cells that an export writes back as they were read, by their heading. */
export type LmsColumns = Record<string, string>;

export function identityOf({ name, email, studentId, section, login, canvasId }: Identity): Identity {
  return { name, email, studentId, section, login, canvasId };
}

export function lmsColumnsOf(member: Row.Member): LmsColumns {
  return JSON.parse(member.lmsColumns ?? '{}') as LmsColumns;
}

export function describeMember({ name, email, login }: Identity): string {
  return `${name} (${email ?? login ?? 'no address'})`;
}

/** The same for "Ames, Zoë" and "zoe ames". */
export function nameKey(name: string): string {
  const words = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .split(/[\s,]+/);
  return words.sort().join(' ');
}

/** All that the log has called this member. */
export function labelsOf(member: Row.Member): string[] {
  return [...(JSON.parse(member.formerLabels ?? '[]') as string[]), describeMember(member)];
}

/** The `formerLabels` to store with a change of a member's name or address. */
export function formerLabelsAfter(member: Row.Member, changed: Identity): string | null {
  if (describeMember(changed) === describeMember(member)) return member.formerLabels;
  return JSON.stringify([...new Set(labelsOf(member))]);
}
