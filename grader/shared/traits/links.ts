import { fieldsOf } from '../structures/own-nodes.ts';
import { childrenOf, type Structure } from '../structures/structure.ts';
import type { Fields } from '../values/fields.ts';
import type { NodeSpec } from '../values/type-spec.ts';
import { about, type Traits } from './trait.ts';
import { hasRepeats, valueTraits } from './values.ts';

export function cycleTraits(list: string, structure: Structure): Traits<Fields[]> {
  const entryOf = (nodes: Fields[]): Fields | undefined =>
    nodes.at(-1) && childrenOf(structure, nodes.at(-1)!)[0];
  const entersAt = (index: number) => (nodes: Fields[]) =>
    nodes.length > 0 && entryOf(nodes) === nodes.at(index);
  return [
    [`${list} has a cycle`, (nodes) => !!entryOf(nodes)],
    [`${list} has no cycle`, (nodes) => !entryOf(nodes)],
    ['the cycle begins at the first node', entersAt(0)],
    ['the cycle has only one node', entersAt(-1)],
  ];
}

/** Asked of the nodes of the first list and of the one that may join it. */
export function joinTraits(first: string, second: string): Traits<[Fields[], Fields[]]> {
  const both = `${first} and ${second}`;
  const shareFromEnd = ([one, other]: [Fields[], Fields[]], count: number): boolean =>
    count > 0 && one.length >= count && one.at(-count) === other.at(-count);
  return [
    [`${both} share a node`, (lists) => shareFromEnd(lists, 1)],
    [`${both} share no node`, (lists) => !shareFromEnd(lists, 1)],
    [`${both} share only the last node`, (lists) => shareFromEnd(lists, 1) && !shareFromEnd(lists, 2)],
    [`all of ${first} is shared`, (lists) => shareFromEnd(lists, lists[0].length)],
    [`all of ${second} is shared`, (lists) => shareFromEnd(lists, lists[1].length)],
    [`${first} is longer than ${second}`, ([one, other]) => one.length > other.length],
    [`${second} is longer than ${first}`, ([one, other]) => other.length > one.length],
  ];
}

function linkTraits(name: string): Traits<Fields[]> {
  function distances(nodes: Fields[]): (number | null)[] {
    const indexes = new Map<unknown, number>(nodes.map((node, index) => [node, index]));
    return nodes.map((node, index) => (node[name] ? indexes.get(node[name])! - index : null));
  }
  return [
    ...about(distances, [
      [`a ${name} link is null`, (all) => all.includes(null)],
      [`a ${name} link leads to its own node`, (all) => all.includes(0)],
      [`a ${name} link leads to an earlier node`, (all) => all.some((distance) => (distance ?? 0) < 0)],
      [`a ${name} link leads to a later node`, (all) => all.some((distance) => (distance ?? 0) > 0)],
    ]),
    [
      `two ${name} links lead to the same node`,
      (nodes) => hasRepeats(nodes.flatMap((node) => node[name] ?? [])),
    ],
  ];
}

/** Of the extra fields and links of an author's own nodes. */
export function extraTraits(spec: NodeSpec): Traits<Fields[]> {
  return [
    ...fieldsOf(spec, 'link').flatMap(({ name }) => linkTraits(name)),
    ...fieldsOf(spec, 'extra').flatMap(({ name, type }) =>
      valueTraits(`the ${name} of a node`, type).map(([trait, holds]): Traits<Fields[]>[number] => [
        trait,
        (nodes) => nodes.some((node) => holds(node[name])),
      ]),
    ),
  ];
}
