// Which of a student's objects are nodes. It is told from how they link over the whole run, not from their names.
import type { RecordedObject } from '../../shared/protocol/recording.ts';

/** A student's objects at one step, by id. */
export type Heap = Map<number, RecordedObject>;

export interface Way {
  field: string;
  /** The array, Map or dictionary in that field which holds the target, and its key there. */
  via?: { holder: RecordedObject; key: string };
  target: RecordedObject;
}

export interface OwnNodes {
  ids: Set<number>;
  /** Its keys are data, as in a trie of nested Maps. */
  isKeyed(node: RecordedObject): boolean;
  /** The links to other nodes. */
  waysFrom(node: RecordedObject, heap: Heap): Way[];
}

const isCollection = ({ type }: RecordedObject): boolean => /^(Array|Map|Set)$/.test(type);
const isPlain = ({ type }: RecordedObject): boolean => type === 'Object';
const has = ({ entries }: RecordedObject, field: string): boolean => entries.some(([key]) => key === field);

function held({ entries }: RecordedObject, heap: Heap): Way[] {
  return entries.flatMap(([field, id]) => {
    const target = typeof id === 'number' && heap.get(id);
    return target ? { field, target } : [];
  });
}

/** Fields such as `children: {}`, whose plain object holds nothing but objects with that same field. */
function dictionaryFields(heaps: Heap[]): Set<string> {
  const [likely, refuted] = [new Set<string>(), new Set<string>()];
  for (const heap of heaps) {
    // A dictionary comes after its holder. One of its keys may happen to be the name of the field.
    const dictionaries = new Map<RecordedObject, string>();
    for (const object of heap.values()) {
      for (const { field, target } of isCollection(object) ? [] : held(object, heap)) {
        if (!isPlain(target) || dictionaries.get(object) === field) continue;
        const items = held(target, heap);
        const isFull = target.entries.every(
          ([key, value]) => typeof value === 'number' || (value === null && key !== field),
        );
        if (!isFull || !items.every((item) => has(item.target, field))) refuted.add(field);
        else {
          dictionaries.set(target, field);
          if (items.length > 0) likely.add(field);
        }
      }
    }
  }
  return new Set([...likely].filter((field) => !refuted.has(field)));
}

function leadsToItsLike(object: RecordedObject, { field, target }: Way, heap: Heap): boolean {
  const isLetter = /^\p{L}$/u.test(field);
  if (object.type === 'Array') return object.length === 26 && target.length === 26;
  if (isCollection(object) || isCollection(target)) {
    const goesOn = held(target, heap).some((way) => way.target.type === 'Map');
    return object.type === 'Map' && target.type === 'Map' && (isLetter || goesOn);
  }
  if (!isPlain(object) || !isPlain(target)) return object.type === target.type || has(target, field);
  return isLetter || target.entries.some(([key]) => has(object, key));
}

/** `kept` are objects that count as nodes if nothing is ever linked, as the root of an empty trie does. */
export function findOwnNodes(heaps: Heap[], kept: RecordedObject[]): OwnNodes {
  const dictionaries = dictionaryFields(heaps);
  const allWays = (object: RecordedObject, heap: Heap): Way[] =>
    held(object, heap).flatMap((way) => {
      const { field, target: holder } = way;
      const holdsChildren = isCollection(holder) || (isPlain(holder) && dictionaries.has(field));
      if (isCollection(object) || !holdsChildren) return way;
      return held(holder, heap).map(({ field: key, target }) => ({ field, via: { holder, key }, target }));
    });

  const [ids, classes, linkFields] = [new Set<number>(), new Set<string>(), new Set<string>()];
  const holders = new Set<number>();
  const ways = heaps.flatMap((heap) =>
    [...heap.values()].flatMap((from) => allWays(from, heap).map((way) => ({ from, way, heap }))),
  );
  for (const { way } of ways) if (way.via && isPlain(way.via.holder)) holders.add(way.via.holder.id);
  for (const { from, way, heap } of ways) {
    if (holders.has(from.id) || !leadsToItsLike(from, way, heap)) continue;
    linkFields.add(way.field);
    for (const end of [from, way.target]) {
      ids.add(end.id);
      if (!isPlain(end) && !isCollection(end)) classes.add(end.type);
    }
  }
  const objects = [...new Set(heaps.flatMap((heap) => [...heap.values()]))];
  for (const { id, type } of objects) if (classes.has(type)) ids.add(id);
  // Leaves may be of another class, or lack the fields that they do not use.
  for (const { from, way } of ways) {
    const isLink = isCollection(from)
      ? way.target.type === from.type
      : !isCollection(way.target) && linkFields.has(way.field);
    if (ids.has(from.id) && isLink) ids.add(way.target.id);
  }
  if (ids.size === 0) {
    for (const object of kept) {
      const hasRoom = object.entries.some(([, value]) => value === null || typeof value === 'number');
      if (!isCollection(object) && hasRoom) ids.add(object.id);
    }
  }

  const plain = objects.filter((object) => ids.has(object.id) && isPlain(object));
  const areRecords = plain[0]?.entries.some(([key]) => plain.every((other) => has(other, key)));
  return {
    ids,
    isKeyed: (node) => isCollection(node) || (isPlain(node) && !areRecords),
    waysFrom: (node, heap) => allWays(node, heap).filter(({ target }) => ids.has(target.id)),
  };
}
