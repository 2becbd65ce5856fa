import type { Signature } from '../../shared/exercise-version.ts';
import { notesIn } from '../../shared/protocol/notes.ts';
import { isObject } from '../../shared/values/fields.ts';
import { cut, preview } from '../../shared/values/preview.ts';
import type { Json, TypeSpec } from '../../shared/values/type-spec.ts';
import { AnswerWriter, Malformed } from './write-answer.ts';

const SHOWN_LENGTH = 100;
/** An argument may hold itself, or the same part again and again. */
const MAX_PARTS = 500_000;
const MAX_DEPTH = 20;

export interface ShownValue {
  name: string;
  type: TypeSpec;
  value: unknown;
  /** Absent when it is not of its type. */
  notation?: Json;
}

/** What happened on the way to an answer. */
export interface Notes {
  /** For each operation that threw, the expected classes that its exception is of. A function's call is number 0. */
  threw: Map<number, string[]>;
  /** The calls of watched callbacks, as code. */
  calls: { operation: number; text: string }[];
  shown: ShownValue[];
  /** Why a shown value is not of its type. */
  malformed?: string;
}

function argumentWriter(): (value: unknown, depth: number) => string {
  let room = MAX_PARTS;
  return function write(value, depth) {
    if (--room < 0 || depth > MAX_DEPTH) return '…';
    if (typeof value === 'string') return JSON.stringify(value);
    if (!isObject(value)) return preview(value);
    const part = (item: unknown): string => write(item, depth + 1);
    if (Array.isArray(value)) return `[${value.map(part).join(', ')}]`;
    if (value instanceof Map || value instanceof Set) return `${preview(value)} of ${part([...value])}`;
    const keys = Object.keys(value).sort();
    if (keys.join() === 'val') return `node ${part(value.val)}`;
    return `{ ${keys.map((key) => `${key}: ${part(value[key])}`).join(', ')} }`;
  };
}

/** `text` is an answer, or what was noted before the code stopped. `signature` is that of its case. */
export function readNotes(signature: Signature, text = ''): Notes {
  const notes: Notes = { threw: new Map(), calls: [], shown: [] };
  const written = notesIn(text);
  if (!written) return { ...notes, malformed: 'The answer could not be read.' };
  if (written.length === 0) return notes;
  const shows = (signature.kind === 'function' && signature.driver?.shows) || [];
  const [writer, writeArgument] = [new AnswerWriter(new Set()), argumentWriter()];

  function show(name: string, type: TypeSpec, value: unknown): ShownValue {
    try {
      return { name, type, value, notation: writer.write(type, value, `on the way, ${name}`) };
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      notes.malformed ??= error.message;
      return { name, type, value };
    }
  }

  for (const [kind, operation, name, value] of written) {
    const type = shows.find((shown) => shown.name === name)?.type;
    if (kind === 'shown' && type) notes.shown.push(show(name, type, value));
    if (kind === 'threw') notes.threw.set(operation, value);
    if (kind === 'called')
      notes.calls.push({
        operation,
        text: `${name}(${value.map((given) => writeArgument(given, 0)).join(', ')})`,
      });
  }
  return notes;
}

/** Where the calls of watched callbacks first part from the reference's. */
export function wrongCalls(
  { calls: expected }: Notes,
  { calls: actual }: Notes,
  isClass: boolean,
): string | undefined {
  const longer = actual.length > expected.length ? actual : expected;
  const index = longer.findIndex(
    (_, at) => expected[at]?.text !== actual[at]?.text || expected[at]?.operation !== actual[at]?.operation,
  );
  if (index < 0) return undefined;
  const operation = Math.min(expected[index]?.operation ?? Infinity, actual[index]?.operation ?? Infinity);
  const [wanted, got] = [expected[index], actual[index]].map(
    (call) => call?.operation === operation && cut(call.text, SHOWN_LENGTH),
  );
  const number = index + 1 - longer.slice(0, index).filter((call) => call.operation < operation).length;
  const call = `${isClass ? `In operation ${operation + 1}, call` : 'Call'} ${number} of the callback`;
  if (!got) return `${call} should be ${wanted}, but it is never made.`;
  return wanted ? `${call} is ${got}, but it should be ${wanted}.` : `${call}, ${got}, is one too many.`;
}
