import { unpack } from '../snapshot/pack.ts';
import { parseSnapshot } from '../snapshot/parse.ts';

/**
 * What happened on the way to an answer follows its snapshot, after this character, which JSON never holds. It is a
 * second snapshot, with `NOTE_LENGTH` roots for each note. Stored exercise versions hold these.
 */
export const NOTES_MARK = '\t';
const NOTE_LENGTH = 4;

export type Note =
  /** The value lists those of the expected classes that the exception is of. */
  | [kind: 'threw', operation: number, name: '', classes: string[]]
  | [kind: 'called', operation: number, callback: string, given: unknown[]]
  | [kind: 'shown', operation: number, name: string, value: unknown];

export function withoutNotes(answer: string): string {
  return answer.split(NOTES_MARK, 1)[0]!;
}

function isNote(parts: unknown[]): parts is Note {
  const [kind, operation, name, value] = parts;
  if (typeof operation !== 'number' || typeof name !== 'string') return false;
  if (!Array.isArray(value)) return kind === 'shown';
  return kind === 'threw'
    ? value.every((each) => typeof each === 'string')
    : kind === 'called' || kind === 'shown';
}

/** Undefined when they cannot be read. */
export function notesIn(answer: string): Note[] | undefined {
  const start = answer.indexOf(NOTES_MARK) + 1;
  if (start === 0) return [];
  const snapshot = parseSnapshot(answer.slice(start), []);
  if (!snapshot) return undefined;
  const { roots } = unpack(snapshot);
  const notes: unknown[][] = [];
  for (let at = 0; at < roots.length; at += NOTE_LENGTH) notes.push(roots.slice(at, at + NOTE_LENGTH));
  return notes.every(isNote) ? notes : undefined;
}
