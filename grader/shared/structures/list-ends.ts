// Lists that do not end in null. Either kind may also be written as a plain list.
import { InputError } from '../input-error.ts';
import { isObject, type Fields } from '../values/fields.ts';
import { preview } from '../values/preview.ts';
import type { Json } from '../values/type-spec.ts';
import type { Link } from './node-reader.ts';
import { nodesFrom, type Structure } from './structure.ts';

function partsOf(notation: Json, key: 'cycleTo' | 'shared'): [values: Json, end: Json] {
  if (!isObject(notation) || Array.isArray(notation)) return [notation, null];
  const { values, [key]: end, ...others } = notation;
  if (values !== undefined && end !== undefined && Object.keys(others).length === 0) return [values, end];
  throw new InputError(`write it as [1, 2, 3] or as { "values": [1, 2, 3], "${key}": 1 }`);
}

function isBelow(number: Json, end: number): number is number {
  return Number.isInteger(number) && (number as number) >= 0 && (number as number) < end;
}

function linkOf(list: Structure, node: Fields, role: Link['role']): Link | undefined {
  return list.links(node).find((link) => link.role === role);
}

/** Written `{ values, cycleTo }`: the last node leads back to the one at that index. */
export function cyclicList(list: Structure): Structure {
  return {
    ...list,
    allowsCycles: true,
    build(notation, value) {
      const [values, cycleTo] = partsOf(notation, 'cycleTo');
      const nodes = list.build(values, value);
      if (cycleTo === null) return nodes;
      if (!isBelow(cycleTo, nodes.length))
        throw new InputError(`cycleTo is ${preview(cycleTo)}, but it should be the index of a node, from 0`);
      const last = nodes.at(-1)!;
      last[linkOf(list, last, 'next')!.field] = nodes[cycleTo];
      const back = linkOf(list, last, 'back');
      if (back && cycleTo === 0) nodes[0]![back.field] = last;
      return nodes;
    },
    write(head, value) {
      const nodes = nodesFrom(list, head);
      const last = nodes.at(-1);
      const closing = last && linkOf(list, last, 'next');
      if (!last || !closing?.target) return list.write(head, value);
      last[closing.field] = null;
      try {
        return { values: list.write(head, value), cycleTo: nodes.indexOf(closing.target as Fields) };
      } finally {
        last[closing.field] = closing.target;
      }
    },
    shrink(notation) {
      const [values, cycleTo] = partsOf(notation, 'cycleTo') as [Json[], number | null];
      if (cycleTo === null) return list.shrink(values);
      const shorter = (list.shrink(values) as Json[][]).flatMap((fewer) =>
        [...new Set([cycleTo, cycleTo - (values.length - fewer.length)])]
          .filter((index) => isBelow(index, fewer.length))
          .map((index) => ({ values: fewer, cycleTo: index })),
      );
      return [values, ...shorter];
    },
  };
}

/** Written `{ values, shared }`: its own nodes, and then the last `shared` nodes of the first argument. */
export function joinedList(list: Structure): Structure {
  function junction(shared: Json, first: Fields[]): Fields | undefined {
    if (shared === null) return undefined;
    if (isBelow(shared, first.length + 1)) return first[first.length - shared];
    throw new InputError(
      `shared is ${preview(shared)}, but it should be from 0 to ${first.length}, the length of the first list`,
    );
  }
  return {
    ...list,
    allowsSharing: true,
    build(notation, value, first = []) {
      const [values, shared] = partsOf(notation, 'shared');
      const nodes = list.build(values, value);
      const [last, onward] = [nodes.at(-1), junction(shared, first)];
      if (last && onward) last[linkOf(list, last, 'next')!.field] = onward;
      return nodes;
    },
    rootOf: (notation, first) => junction(partsOf(notation, 'shared')[1], first),
    shrink(notation) {
      const [values, shared] = partsOf(notation, 'shared') as [Json, number | null];
      if (!shared) return list.shrink(values);
      return [
        values,
        ...list.shrink(values).map((fewer) => ({ values: fewer, shared })),
        ...(shared > 1 ? [1, shared - 1] : []).map((fewer) => ({ values, shared: fewer })),
      ];
    },
  };
}
