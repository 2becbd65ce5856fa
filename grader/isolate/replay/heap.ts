import type { RecordedObject } from '../../shared/protocol/recording.ts';
import { isObject } from '../../shared/values/fields.ts';
import { brief } from './brief.ts';
import { fieldsOf } from './fields.ts';

const MAX_OBJECTS = 400;
const MAX_ENTRIES = 128;
const MAX_PLAIN_ENTRIES = 8;
const MAX_TEXT = 24;

type Entries = [key: unknown, value: unknown][];
type IsNode = (value: unknown) => boolean;

function entriesOf(object: object): Entries {
  if (!(Array.isArray(object) || object instanceof Map || object instanceof Set))
    return fieldsOf(object, MAX_ENTRIES);
  const entries: Entries = [];
  for (const entry of object.entries()) if (entries.push(entry) === MAX_ENTRIES) break;
  return entries;
}

function typeOf(object: object): string {
  if (Array.isArray(object)) return 'Array';
  if (object instanceof Map || object instanceof Set) return object instanceof Map ? 'Map' : 'Set';
  const prototype = Object.getPrototypeOf(object) as { constructor?: { name?: string } } | null;
  return String(prototype?.constructor?.name ?? 'Object').slice(0, MAX_TEXT);
}

export interface Reach {
  /** What the student's code made, apart from the exercise's nodes. */
  own: Map<object, Entries>;
  /** The exercise's nodes that those hold. Their links are not followed. */
  nodes: object[];
}

/** What some values lead to, breadth first. */
export function reach(values: unknown[], isNode: IsNode): Reach {
  const found: Reach = { own: new Map(), nodes: [] };
  const met = new Set(values.filter(isObject));
  for (const object of met) {
    if (isNode(object)) found.nodes.push(object);
    else if (found.own.size < MAX_OBJECTS) {
      const entries = entriesOf(object);
      found.own.set(object, entries);
      for (const [, value] of entries) if (isObject(value)) met.add(value);
    }
  }
  return found;
}

export function describeOwn(
  { own }: Reach,
  isNode: IsNode,
  idOf: (object: object) => number,
): RecordedObject[] {
  const textOf = (value: unknown): string =>
    (typeof value === 'string' ? value : brief(value, isNode)).slice(0, MAX_TEXT);
  return Array.from(own, ([object, all]) => {
    const type = typeOf(object);
    const entries: RecordedObject['entries'] = [];
    let plainCount = 0;
    for (const [key, value] of all) {
      const name = type === 'Set' ? '' : textOf(key);
      const isEmpty = value === null || value === undefined;
      if (own.has(value as object)) entries.push([name, idOf(value as object)]);
      else if (typeof value === 'function' || (isEmpty && type === 'Array')) continue;
      else if (plainCount++ < MAX_PLAIN_ENTRIES)
        entries.push([name, isEmpty ? null : typeof value === 'boolean' ? value : textOf(value)]);
    }
    return { id: idOf(object), type, entries, ...(Array.isArray(object) && { length: object.length }) };
  });
}
