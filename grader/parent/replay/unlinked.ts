import type { Link, NodeReader } from '../../shared/structures/node-reader.ts';
import { isObject } from '../../shared/values/fields.ts';

/** The nodes at one step of a replay. */
export interface Moment {
  reader: NodeReader;
  roots: unknown[];
  /** Those that variables point at. */
  keep: object[];
  /** Those that the arguments, or the fields of the object under test, hold. */
  held: object[];
  /** On the last step of a function that returns a structure: those in its answer. */
  answer?: object[];
  idOf: (node: object) => number;
}

function linksOf(reader: NodeReader, node: object): Link[] {
  return [...reader.links(node), ...(reader.extraLinks?.(node) ?? [])];
}

function reachedFrom({ reader }: Moment, starts: unknown[]): Set<object> {
  const reached = new Set<object>(starts.filter(isObject));
  for (const node of reached)
    for (const { role, target } of linksOf(reader, node))
      if (role !== 'back' && isObject(target)) reached.add(target);
  return reached;
}

/** An answer that is empty, or is made of an argument's nodes, takes that argument's place. A copy does not. */
function anchorsOf(moment: Moment): object[] {
  const { held, answer } = moment;
  if (!answer) return held;
  const answered = reachedFrom(moment, answer);
  const isLeftAlone = (root: object): boolean =>
    answered.size > 0 && ![...reachedFrom(moment, [root])].some((node) => answered.has(node));
  return [...answer, ...held.filter(isLeftAlone)];
}

/**
 * For each moment, the nodes that were in the structure and no longer are. One that is back in it by the end is only
 * being moved, as in a reversal. If the run was cut short, so may any be that a variable still leads to.
 */
export function unlinkedNodes(moments: Moment[], last: Moment, isFinished: boolean): Set<object>[] {
  const idsOf = (moment: Moment, nodes: Set<object>): number[] => [...nodes].map((node) => moment.idOf(node));
  const lasting = new Set(
    idsOf(last, reachedFrom(last, [...anchorsOf(last), ...(isFinished ? [] : last.keep)])),
  );
  const onceLinked = new Set<number>();
  return moments.map((moment) => {
    const all = [...reachedFrom(moment, moment.roots)];
    const staying = all.filter((node) => lasting.has(moment.idOf(node)));
    const linked = reachedFrom(moment, [...anchorsOf(moment), ...staying]);
    for (const id of idsOf(moment, linked)) onceLinked.add(id);
    return new Set(all.filter((node) => !linked.has(node) && onceLinked.has(moment.idOf(node))));
  });
}

/** An unlinked node's links into the structure are drawn, but give it no shape and are no fault. */
export function settingAside(reader: NodeReader, unlinked: Set<unknown>): NodeReader {
  if (unlinked.size === 0) return reader;
  const isAside = (node: object, { role, target }: Link): boolean =>
    unlinked.has(node) && (role === 'back' || (isObject(target) && !unlinked.has(target)));
  return {
    ...reader,
    links: (node) => reader.links(node).filter((link) => !isAside(node, link)),
    extraLinks: (node) => [
      ...(reader.extraLinks?.(node) ?? []),
      ...reader
        .links(node)
        .filter((link) => isAside(node, link) && link.role !== 'back')
        .map((link): Link => ({ ...link, role: 'extra', label: link.label ?? link.field })),
    ],
  };
}
