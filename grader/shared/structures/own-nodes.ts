// A standard structure, made of nodes that an author describes.
import { InputError } from '../input-error.ts';
import { isObject, type Fields } from '../values/fields.ts';
import { formatJson, labelOf, preview } from '../values/preview.ts';
import type { Colour, Json, NodeField, NodeSpec, TypeSpec } from '../values/type-spec.ts';
import type { Link, NodeReader } from './node-reader.ts';
import { classOf, initialValue, snapshotTypeOf } from './own-classes.ts';
import { withoutSentinels } from './sentinels.ts';
import { childrenOf, nodesFrom, type Convert, type Structure } from './structure.ts';

export function fieldsOf<const Role extends NodeField['role']>(
  { fields }: NodeSpec,
  ...roles: Role[]
): (NodeField & { role: Role })[] {
  return fields.filter((field): field is NodeField & { role: Role } => roles.includes(field.role as Role));
}

function readerOf(base: Structure, spec: NodeSpec): NodeReader {
  const valueField = fieldsOf(spec, 'value')[0]!.name;
  const shape = (['left', 'right', 'next', 'children', 'back'] as const).flatMap((role) =>
    fieldsOf(spec, role),
  );
  const remarked = fieldsOf(spec, 'extra', 'height', 'size');
  function colourBy(field: NodeField, node: Fields): Colour | undefined {
    if (field.role !== 'extra' || !field.colours) return undefined;
    const key = labelOf(node[field.name]);
    return Object.hasOwn(field.colours, key) ? field.colours[key] : undefined;
  }
  return {
    layout: base.layout,
    links: (node: Fields) =>
      shape.flatMap(({ name, role }): Link[] => {
        const held = node[name];
        if (role !== 'children') return [{ field: name, role, target: held ?? null }];
        return (Array.isArray(held) ? (held as unknown[]) : []).map((target, index) => ({
          field: `${name}[${index}]`,
          role: 'child',
          target,
        }));
      }),
    extraLinks: (node: Fields) =>
      fieldsOf(spec, 'link').map(({ name }) => ({
        field: name,
        role: 'extra',
        label: name,
        target: node[name] ?? null,
      })),
    label: (node: Fields) => labelOf(node[valueField]),
    colour: (node: Fields) => remarked.map((field) => colourBy(field, node)).find(Boolean),
    note: (node: Fields) =>
      remarked
        .flatMap((field) => (colourBy(field, node) ? [] : `${field.name} ${labelOf(node[field.name])}`))
        .join(', ') || undefined,
  };
}

/** The heights and sizes that the shape gives, children before their parents. `nodes` are in level order. */
function* measures(
  reader: NodeReader,
  spec: NodeSpec,
  nodes: Fields[],
): Generator<{ node: Fields; field: string; wanted: number }> {
  for (const field of fieldsOf(spec, 'height', 'size')) {
    const known = new Map<Fields, number>();
    for (const node of nodes.toReversed()) {
      const below = childrenOf(reader, node).map((child) => known.get(child)!);
      const wanted =
        field.role === 'height'
          ? below.reduce((most, height) => Math.max(most, height + 1), field.leaf)
          : below.reduce((sum, size) => sum + size, 1);
      known.set(node, wanted);
      yield { node, field: field.name, wanted };
    }
  }
}

/**
 * A node is written as its value. With extra fields or links it is `[value, …those]`, a link being the index of
 * a node or null; in an input the value alone leaves the others at their defaults.
 */
export function withOwnNodes(base: Structure, spec: NodeSpec, valueType: TypeSpec): Structure {
  const reader = readerOf(base, spec);
  const OwnNode = classOf(snapshotTypeOf(spec))!;
  const valueField = fieldsOf(spec, 'value')[0]!.name;
  const extras = fieldsOf(spec, 'extra', 'link');
  const [back] = fieldsOf(spec, 'back');
  const [children] = fieldsOf(spec, 'children');
  const branches = fieldsOf(spec, 'left', 'right', 'next', 'children');
  const defaults = extras.map(initialValue) as Json[];
  const holdsValue = ({ [valueField]: held }: Fields): boolean =>
    valueType.kind === 'number' ? Number.isFinite(held) : (held ?? null) !== null;

  function partsOf(written: Json): Json[] {
    if (extras.length === 0 || !Array.isArray(written)) return [written, ...defaults];
    if (written.length === extras.length + 1) return written;
    const form = [valueField, ...extras.map(({ name }) => name)].join(', ');
    throw new InputError(`a node is written [${form}], and ${formatJson(written)} is not one`);
  }

  /** The standard nodes have each link under the name of its role. */
  function copyShape(
    from: Fields[],
    to: Fields[],
    namesOf: (field: NodeField) => [from: string, to: string],
  ): void {
    const twins = new Map<unknown, Fields>(from.map((node, index) => [node, to[index]!]));
    const twinOf = (held: unknown): unknown => twins.get(held) ?? null;
    for (const [source, target] of branches.map(namesOf)) {
      from.forEach(({ [source]: held }, index) => {
        to[index]![target] = Array.isArray(held) ? held.map(twinOf) : twinOf(held);
      });
    }
  }

  function linkedNode(nodes: Fields[], name: string, index: Json): Fields | null {
    const target = index === null ? null : typeof index === 'number' ? nodes[index] : undefined;
    if (target !== undefined) return target;
    throw new InputError(
      `a ${name} is ${preview(index)}, but it should be null or the index of a node, from 0 to ${nodes.length - 1}`,
    );
  }

  function build(notation: Json, value: Convert<Json, unknown>): Fields[] {
    const standard = base.build(notation, partsOf);
    const nodes = standard.map(() => new OwnNode() as Fields);
    nodes.forEach((node, index) => {
      const [held, ...rest] = standard[index]!.val as Json[];
      for (const field of spec.fields) node[field.name] = initialValue(field);
      node[valueField] = value(held!);
      extras.forEach((field, at) => {
        node[field.name] =
          field.role === 'extra' ? value(rest[at]!, field) : linkedNode(nodes, field.name, rest[at]!);
      });
    });
    copyShape(standard, nodes, ({ role, name }) => [role, name]);
    if (back) for (const node of nodes) for (const child of childrenOf(reader, node)) child[back.name] = node;
    for (const { node, field, wanted } of measures(reader, spec, nodes)) node[field] = wanted;
    return nodes;
  }

  function write(root: Fields | null, value: Convert<unknown, Json>): Json {
    const nodes = nodesFrom(reader, root);
    const indexes = new Map<unknown, number>(nodes.map((node, index) => [node, index]));
    const standard = nodes.map((node): Fields => {
      const held = value(node[valueField]);
      const rest = extras.map((field) =>
        field.role === 'extra' ? value(node[field.name], field) : (indexes.get(node[field.name]) ?? null),
      );
      return { val: extras.length > 0 ? [held, ...rest] : held };
    });
    copyShape(nodes, standard, ({ role, name }) => [name, role]);
    return base.write(standard[0] ?? null, (written) => written as Json);
  }

  /** The shape shrinks with its nodes numbered, so that each link can follow its node. */
  function shrink(notation: Json): Json[] {
    if (extras.length === 0) return base.shrink(notation);
    const items = (notation ?? []) as Json[];
    const parts: Json[][] = [];
    const numbered = items.map((item) =>
      item === null && base.layout !== 'list' ? null : parts.push(partsOf(item)) - 1,
    );
    function rewritten(numbers: (number | null)[], reset?: number): Json {
      const places = new Map<Json, number>(numbers.filter((old) => old !== null).map((old, at) => [old, at]));
      return numbers.map((number) => {
        if (number === null) return null;
        const [held, ...rest] = parts[number]!;
        const moved = rest.map((part, at) =>
          extras[at]!.role === 'link' ? (places.get(part) ?? null) : part,
        );
        return [held!, ...(number === reset ? defaults : moved)];
      });
    }
    return [
      ...base.shrink(numbered).map((numbers) => rewritten(numbers as (number | null)[])),
      ...parts.map((_, number) => rewritten(numbered, number)),
    ];
  }

  return {
    ...reader,
    noun: base.noun,
    fields: spec.fields.map(({ name }) => name),
    valueField,
    build,
    write,
    shrink,
    flawOf: (node) =>
      children && !Array.isArray(node[children.name])
        ? `its ${children.name} is ${preview(node[children.name])}, not an array`
        : undefined,
    staleField(root) {
      for (const measure of measures(reader, spec, nodesFrom(reader, root)))
        if (measure.node[measure.field] !== measure.wanted) return measure;
      return undefined;
    },
    settle(root) {
      if (root === undefined && spec.undefinedIsEmpty) return null;
      return spec.sentinel && isObject(root) ? withoutSentinels(reader, root, holdsValue) : root;
    },
  };
}
