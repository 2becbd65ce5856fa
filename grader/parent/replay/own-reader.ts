// How a student's own nodes are drawn: as a list or a tree, and with which of their fields.
import type { RecordedObject } from '../../shared/protocol/recording.ts';
import type { Link, NodeReader } from '../../shared/structures/node-reader.ts';
import type { Heap, OwnNodes, Way } from './own-nodes.ts';

// Names only settle what the links leave open.
const backName = /prev|parent|back|before|^#?_?up$/i;
const rightName = /^#?_?(r|hi|great|larg|big|more)/i;
const valueName = /^#?_?(key|k|val|value|v|data|item|element|name|label)$/i;
const endName = /end|word|term|final|last|complete|^\W$/i;

const MAX_FIELDS = 8;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

interface Sighting {
  node: RecordedObject;
  ways: Way[];
  heap: Heap;
}

/** The field, such as `prev` or `parent`, whose targets mostly link back by another. */
function backField(fields: string[], sightings: Sighting[], nodes: OwnNodes): string | undefined {
  const counts = fields.map((field) => {
    let [links, mirrored] = [0, 0];
    for (const { node, ways, heap } of sightings) {
      const way = ways.find((each) => each.field === field && !each.via);
      if (!way) continue;
      links++;
      if (nodes.waysFrom(way.target, heap).some((back) => back.target === node && back.field !== field))
        mirrored++;
    }
    return { field, mirrored, fits: mirrored > links / 2 };
  });
  const named = counts.find(({ field, fits }) => backName.test(field) && (fits || fields.length > 1));
  return (
    named ??
    counts
      .filter(({ fits }) => fits)
      .sort((a, b) => a.mirrored - b.mirrored)
      .at(-1)
  )?.field;
}

/** What each field that is no link has held, in any node at any step. */
function plainValues(sightings: Sighting[]): Map<string, Set<string | boolean | null>> {
  const values = new Map<string, Set<string | boolean | null>>();
  for (const { node } of sightings)
    for (const [field, value] of node.entries)
      if (typeof value !== 'number') values.set(field, (values.get(field) ?? new Set()).add(value));
  return values;
}

function keyLabel(holder: RecordedObject, key: string): string | undefined {
  if (holder.type === 'Set') return undefined;
  if (holder.length === undefined) return key;
  if (holder.length === LETTERS.length) return LETTERS[+key];
  return holder.entries.length < holder.length ? key : undefined;
}

/** Gives the reader of one step's nodes. Every step is read the same way, so that the drawing holds still. */
export function ownReader(heaps: Heap[], nodes: OwnNodes): (heap: Heap) => NodeReader {
  const sightings = heaps.flatMap((heap) =>
    [...heap.values()]
      .filter(({ id }) => nodes.ids.has(id))
      .map((node) => ({ node, heap, ways: nodes.waysFrom(node, heap) })),
  );
  const values = plainValues(sightings);
  const records = sightings.filter(({ node }) => !nodes.isKeyed(node));
  const linked = new Set(records.flatMap(({ ways }) => ways.flatMap(({ field, via }) => (via ? [] : field))));
  const isAlwaysNull = (field: string): boolean =>
    values.get(field)?.size === 1 && values.get(field)!.has(null) && !valueName.test(field);
  const declared = new Set(records.flatMap(({ node }) => node.entries.map(([field]) => field)));
  const direct = [...declared].filter((field) => linked.has(field) || isAlwaysNull(field));
  const fansOut =
    records.length < sightings.length || records.some(({ ways }) => ways.some(({ via }) => via));
  const back = backField(direct.slice(0, MAX_FIELDS), records, nodes);
  const forward = direct
    .filter((field) => field !== back)
    .sort((a, b) => Number(rightName.test(a)) - Number(rightName.test(b)));
  const layout = fansOut ? 'nary' : forward.length === 1 ? 'list' : forward.length === 2 ? 'binary' : 'nary';

  const labelOfWay = (node: RecordedObject, { field, via }: Way): string | undefined => {
    if (via) return keyLabel(via.holder, via.key);
    if (nodes.isKeyed(node)) return keyLabel(node, field);
    return layout === 'list' || (layout === 'binary' && /^#?_?(left|right|l|r)/i.test(field))
      ? undefined
      : field;
  };
  const isTrie =
    fansOut && sightings.some(({ node, ways }) => ways.some((way) => labelOfWay(node, way) !== undefined));

  const plain = [...values.keys()].filter((field) => !linked.has(field));
  const flags = plain.filter((field) => [...values.get(field)!].every((value) => typeof value !== 'string'));
  const end =
    flags.find((field) => endName.test(field)) ??
    (isTrie ? flags.find((field) => values.get(field)!.has(true)) : undefined);
  const texts = plain.filter((field) => !flags.includes(field));
  const named = texts.filter((field) => valueName.test(field));
  const main = isTrie
    ? undefined
    : (named[0] ??
      texts.find((field) => values.get(field)!.size > 1 || values.get(field)!.has('0') === false));
  // A count that stays 0 in every node says nothing.
  const remarked = plain.filter(
    (field) =>
      field !== main && field !== end && [...values.get(field)!].some((value) => value && value !== '0'),
  );
  const valueOf = (node: object, field: string | undefined): unknown =>
    (node as RecordedObject).entries.find(([name]) => name === field)?.[1];

  function roleOf({ field, via }: Way): Link['role'] {
    if (field === back && !via) return 'back';
    if (layout === 'nary') return 'child';
    return layout === 'list' ? 'next' : field === forward[0] ? 'left' : 'right';
  }

  return (heap) => ({
    layout,
    allowsCycles: layout === 'list',
    links: (node) =>
      nodes.waysFrom(node as RecordedObject, heap).map((way) => ({
        field: way.field,
        role: roleOf(way),
        label: labelOfWay(node as RecordedObject, way),
        target: way.target,
      })),
    label: (node) => String((valueOf(node, main) as string | undefined) ?? ''),
    note: (node) =>
      remarked
        .flatMap((field) => {
          const value = valueOf(node, field);
          return value === true ? field : typeof value === 'string' ? `${field} ${value}` : [];
        })
        .join(', '),
    isTerminal: (node) => valueOf(node, end) === true,
  });
}
