import type { BuiltInput } from '../notation/build-input.ts';
import type { GraphNode } from '../structures/classes.ts';
import { structureFor } from '../structures/index.ts';
import { childrenOf, nodesFrom, type Structure } from '../structures/structure.ts';
import type { Fields } from '../values/fields.ts';
import type { Json, Parameter, TypeSpec } from '../values/type-spec.ts';
import { cycleTraits, extraTraits, joinTraits } from './links.ts';
import { graphTraits, listTraits, reachedFrom, treeTraits, trieTraits } from './shapes.ts';
import { about, LARGE, onlyIf, type Traits } from './trait.ts';
import { heldTraits, valueTraits } from './values.ts';

/** An input both as it is written and as code is handed it. */
export type Examined = BuiltInput & { written: Json[] };

type Linked = TypeSpec & { kind: 'structure' | 'node-in' };

function present(type: TypeSpec): TypeSpec {
  return type.kind === 'nullable' || type.kind === 'optional' ? present(type.of) : type;
}

function linked(given: TypeSpec): Linked | undefined {
  const type = present(given);
  return type.kind === 'structure' || type.kind === 'node-in' ? type : undefined;
}

function shapeTraits(subject: string, structure: Structure): Traits<Fields[]> {
  if (structure.layout === 'list') return listTraits(subject);
  if (structure.layout !== 'graph') return treeTraits(subject, structure);
  return about((nodes) => nodes as unknown as GraphNode[], graphTraits(subject));
}

function keyTraits(spec: Linked): Traits<Fields[]> {
  const { structure, of } = spec;
  const { valueField, layout } = structureFor(spec);
  const field = (name: string, noun: string, type: TypeSpec): Traits<Fields[]> =>
    about((nodes) => nodes.map((node) => node[name]), heldTraits(noun, type));
  if (structure === 'entry-tree' && of.kind === 'tuple')
    return [...field('key', 'key', of.of[0]!), ...field('value', 'value', of.of[1]!)];
  return field(valueField, layout === 'list' ? 'value' : 'key', of);
}

function structureTraits(parameters: Parameter[], index: number, type: Linked): Traits<Examined> {
  const structure = structureFor(type);
  const nouns = parameters
    .map((other) => linked(other.type))
    .map((other) => other && structureFor(other).noun);
  const isOnlyOne = nouns.indexOf(structure.noun) === nouns.lastIndexOf(structure.noun);
  const subject = isOnlyOne ? `the ${structure.noun}` : `the ${structure.noun} ${parameters[index]!.name}`;
  if (type.structure === 'trie')
    return about(
      ({ written }) => (Array.isArray(written[index]) ? written[index] : []) as string[],
      trieTraits(subject),
    );
  const nodesOf = ({ nodes, values }: Examined): Fields[] =>
    type.joined ? nodesFrom(structure, values[index]) : nodes[index]!;
  const joins = about(
    (input: Examined): [Fields[], Fields[]] => [input.nodes[0]!, nodesOf(input)],
    onlyIf(!!type.joined, joinTraits(parameters[0]!.name, parameters[index]!.name)),
  );
  return joins.concat(
    about(nodesOf, [
      ...onlyIf<Fields[]>(type.kind === 'structure' && !type.nonEmpty, [
        [`${subject} is empty`, (nodes) => nodes.length === 0],
      ]),
      ...keyTraits(type),
      ...shapeTraits(subject, structure),
      ...onlyIf(!!type.cyclic, cycleTraits(subject, structure)),
      ...(type.node ? extraTraits(type.node) : []),
    ]),
  );
}

/** Where the node that is argument `index` stands in the structure of argument `owner`. */
function placeTraits(parameters: Parameter[], index: number, owner: number): Traits<Examined> {
  const type = linked(parameters[owner]!.type);
  if (!type) return [];
  const structure = structureFor(type);
  const [name, first] = [parameters[index]!.name, parameters[owner]!.name];
  const isSame: Traits<Examined> = [
    [`${name} and ${first} are the same node`, ({ values }) => values[index] === values[owner]],
  ];
  if (structure.layout === 'graph') {
    const isCutOff = ({ values }: Examined): boolean =>
      !!values[index] && !reachedFrom(values[owner] as GraphNode).has(values[index] as GraphNode);
    return onlyIf(index !== owner, [...isSame, [`${name} cannot be reached from ${first}`, isCutOff]]);
  }
  const [top, end] =
    structure.layout === 'list' ? ['the first node', 'the last node'] : ['the root', 'a leaf'];
  return [
    ...onlyIf(index !== owner && type.kind === 'node-in', isSame),
    [`${name} is ${top}`, ({ values, nodes }) => !!values[index] && values[index] === nodes[owner]![0]],
    [
      `${name} is ${end}`,
      ({ values }) => !!values[index] && childrenOf(structure, values[index]).length === 0,
    ],
  ];
}

/** How the given node `index` stands to each earlier one, in a tree or a list. */
function pairTraits(parameters: Parameter[], index: number): Traits<Examined> {
  const type = linked(parameters[0]!.type);
  const structure = type && structureFor(type);
  if (!structure || structure.layout === 'graph') return [];
  const above = structure.layout === 'list' ? 'comes before' : 'is above';
  const leadsTo = (from: number, to: number): Traits<Examined>[number] => [
    `${parameters[from]!.name} ${above} ${parameters[to]!.name}`,
    ({ values }) => nodesFrom(structure, values[from]).includes(values[to] as Fields, 1),
  ];
  return parameters
    .slice(0, index)
    .flatMap(({ name, type: other }, at) =>
      onlyIf<Examined>(present(other).kind === 'given-node', [
        [
          `${name} and ${parameters[index]!.name} are the same node`,
          ({ values }) => !!values[at] && values[at] === values[index],
        ],
        leadsTo(at, index),
        leadsTo(index, at),
      ]),
    );
}

function arrayTraits(name: string, of: TypeSpec): Traits<unknown[]> {
  return [
    [`${name} is empty`, (items) => items.length === 0],
    ...heldTraits('value', of),
    [`${name} has only one item`, (items) => items.length === 1],
    [`${name} is long`, (items) => items.length > LARGE],
  ];
}

export function argumentTraits(parameters: Parameter[]): Traits<Examined> {
  return parameters.flatMap(({ name, type: given }, index) => {
    const type = present(given);
    const structure = linked(type);
    return [
      ...about(({ values }: Examined) => values[index], valueTraits(name, given)),
      ...(structure ? structureTraits(parameters, index, structure) : []),
      ...(type.kind === 'node-in' ? placeTraits(parameters, index, index) : []),
      ...(type.kind === 'given-node'
        ? [...placeTraits(parameters, index, 0), ...pairTraits(parameters, index)]
        : []),
      ...(type.kind === 'array' || type.kind === 'iterable'
        ? about(({ values }: Examined) => (values[index] ?? []) as unknown[], arrayTraits(name, type.of))
        : []),
    ];
  });
}
