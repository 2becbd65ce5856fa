// Turns what was recorded into pictures: of the exercise's nodes, and of those that the student's code defines.
import type { Picture } from '../../shared/drawing/picture.ts';
import { sketch } from '../../shared/drawing/sketch.ts';
import type { RecordedObject, RecordedScene, Recording } from '../../shared/protocol/recording.ts';
import type { Replay, ReplayFrame } from '../../shared/replay.ts';
import { unpack } from '../../shared/snapshot/pack.ts';
import { parseSnapshot } from '../../shared/snapshot/parse.ts';
import type { Structure } from '../../shared/structures/structure.ts';
import { isNode } from '../judge/flaws.ts';
import { findOwnNodes, type Heap } from './own-nodes.ts';
import { ownReader } from './own-reader.ts';
import { settingAside, unlinkedNodes, type Moment } from './unlinked.ts';

const MAX_LINKS = 600_000;

function exerciseMoment(
  reader: Structure,
  { snapshot, ids, pointedCount, held, answer }: RecordedScene,
): Moment {
  const parsed = parseSnapshot(snapshot, []);
  const { roots: found, objects } = parsed ? unpack(parsed) : { roots: [], objects: [] };
  const roots = reader.settle ? found.map(reader.settle) : found;
  const idsByObject = new Map(objects.map((object, at) => [object, ids[at] ?? 0]));
  const byId = new Map([...idsByObject].map(([object, id]) => [id, object]));
  const among = (wanted: number[]): object[] => wanted.flatMap((id) => byId.get(id) ?? []);
  return {
    reader,
    roots,
    keep: roots.slice(roots.length - pointedCount).filter(isNode),
    held: among(held),
    answer: answer && among(answer),
    idOf: (node) => idsByObject.get(node) ?? 0,
  };
}

/** The first nodes on each way from these objects, which may be nodes themselves. */
function firstNodes(starts: number[], heap: Heap, nodeIds: Set<number>): RecordedObject[] {
  const met = new Set(starts);
  for (const id of met) {
    if (nodeIds.has(id)) continue;
    for (const [, value] of heap.get(id)?.entries ?? []) if (typeof value === 'number') met.add(value);
  }
  return [...met].flatMap((id) => (nodeIds.has(id) && heap.get(id)) || []);
}

/** Steps share objects, so a short recording can stand for more links than there is time to follow. */
function isTooDense(heaps: Heap[]): boolean {
  let links = 0;
  for (const heap of heaps) {
    for (const { entries } of heap.values()) {
      for (const [, id] of entries)
        links += 1 + ((typeof id === 'number' && heap.get(id)?.entries.length) || 0);
      if (links > MAX_LINKS) return true;
    }
  }
  return false;
}

function ownMoments({ heaps: recorded, objects }: Recording, hasOtherPicture: boolean): Moment[] {
  const heaps = recorded.map(
    (heap): Heap => new Map(heap.objects.map((at) => [objects[at]!.id, objects[at]!])),
  );
  if (isTooDense(heaps)) return [];
  const fieldsOfThis = recorded.flatMap(({ subject }, at) =>
    (heaps[at]!.get(subject ?? -1)?.entries ?? []).flatMap(
      ([, id]) => (typeof id === 'number' && heaps[at]!.get(id)) || [],
    ),
  );
  const nodes = findOwnNodes(heaps, hasOtherPicture ? [] : fieldsOfThis);
  if (nodes.ids.size === 0) return [];
  const readerOf = ownReader(heaps, nodes);
  return recorded.map(({ subject, pointed }, at) => {
    const heap = heaps[at]!;
    const held = firstNodes(subject === undefined ? [] : [subject], heap, nodes.ids);
    return {
      reader: readerOf(heap),
      roots: [...held, ...firstNodes(pointed, heap, nodes.ids)],
      keep: pointed.flatMap((id) => (nodes.ids.has(id) && heap.get(id)) || []),
      held,
      idOf: (node) => (node as RecordedObject).id,
    };
  });
}

function drawAll(moments: Moment[], lastAt: number | null | undefined, isFinished: boolean): Picture[] {
  const last = moments[lastAt ?? -1];
  const unlinkedAt = last ? unlinkedNodes(moments, last, isFinished) : [];
  return moments.map(({ reader, roots, keep, idOf }, at) => {
    const unlinked: Set<unknown> = unlinkedAt[at] ?? new Set();
    return sketch({
      reader: settingAside(reader, unlinked),
      roots: roots.toSorted((a, b) => Number(unlinked.has(a)) - Number(unlinked.has(b))),
      keep,
      idOf,
      isUnlinked: (node) => unlinked.has(node),
    });
  });
}

/** A variable that holds one of the student's nodes points at it, and only names it, as it does an exercise's node. */
function namingOwnNodes({ steps, frames }: Recording, own: Moment[]): ReplayFrame[] {
  const momentOf = new Map(
    steps.flatMap(({ stack, heap }) => stack.map((frame) => [frame, own[heap]] as const)),
  );
  return frames.map((frame, at) => ({
    ...frame,
    variables: frame.variables.flatMap(({ object, ...variable }) => {
      const moment = momentOf.get(at);
      const node = moment?.keep.find((each) => moment.idOf(each) === object);
      // The fields of `this` are listed after it.
      if (!moment || !node) return variable.name === 'this' && object !== undefined ? [] : variable;
      const label = moment.reader.label(node);
      return { name: variable.name, text: label ? `node ${label}` : 'a node', node: object };
    }),
  }));
}

export function illustrate(
  recording: Recording,
  reader: Structure | undefined,
): Pick<Replay, 'steps' | 'frames' | 'pictures'> {
  const { steps, scenes, truncated } = recording;
  const isFinished = !truncated && steps.at(-1)?.event === 'return';
  const moments = reader ? scenes.map((scene) => exerciseMoment(reader, scene)) : [];
  const given = drawAll(moments, steps.at(-1)?.picture, isFinished);
  const hasNodes = given.some(({ nodes }) => nodes.length > 0);
  const own = ownMoments(recording, hasNodes);
  const isOwnAlone = own.length > 0 && !hasNodes;
  const first = isOwnAlone ? [] : given;
  return {
    pictures: [...first, ...drawAll(own, steps.at(-1)?.heap, isFinished)],
    frames: namingOwnNodes(recording, own),
    steps: steps.map(({ heap, ...step }) => {
      if (isOwnAlone) return { ...step, picture: heap };
      return own.length > 0 ? { ...step, ownPicture: first.length + heap } : step;
    }),
  };
}
