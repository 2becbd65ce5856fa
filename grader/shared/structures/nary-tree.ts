import { InputError } from '../input-error.ts';
import type { Fields } from '../values/fields.ts';
import { labelOf, preview } from '../values/preview.ts';
import type { Json } from '../values/type-spec.ts';
import { NaryNode } from './classes.ts';
import { expectArray, withoutTrailingNulls, type Structure } from './structure.ts';

/** The notation is level order, with a null after the root and after each node's children. */
function build(notation: Json, value: (written: Json) => unknown): NaryNode<unknown>[] {
  const written = notation === null ? [] : expectArray(notation, '[1, null, 2, 3, null, 4]');
  const nodes: NaryNode<unknown>[] = [];
  let parentIndex = -1;
  written.forEach((item, index) => {
    if (item === null) return void parentIndex++;
    const parent = nodes[parentIndex];
    if (index > 0 && !parent) {
      throw new InputError(
        `the value at index ${index} has no parent; a null follows the root and each node's children`,
      );
    }
    const node = new NaryNode(value(item));
    parent?.children.push(node);
    nodes.push(node);
  });
  return nodes;
}

export function writeNary<V>(root: NaryNode<unknown> | null, value: (held: unknown) => V): (V | null)[] {
  if (!root) return [];
  const written = [value(root.val), null];
  const queue = [root];
  for (const node of queue) {
    for (const child of node.children) {
      queue.push(child);
      written.push(value(child.val));
    }
    written.push(null);
  }
  return withoutTrailingNulls(written);
}

function shrink(notation: Json): Json[] {
  const nodes = build(notation, (written) => written);
  const write = (root: NaryNode<unknown>): Json => writeNary(root, (held) => held as Json);
  const smaller = nodes.slice(1).map(write);
  for (const node of nodes) {
    const { children } = node;
    for (const child of children) {
      node.children = children.flatMap((other) => (other === child ? child.children : [other]));
      smaller.push(write(nodes[0]!));
    }
    node.children = children;
  }
  return nodes.length > 0 ? [[], ...smaller] : [];
}

export const naryTree: Structure = {
  noun: 'tree',
  layout: 'nary',
  fields: ['val', 'children'],
  valueField: 'val',
  links: ({ children }: Fields) =>
    Array.isArray(children)
      ? children.map((target: unknown, index) => ({ field: `children[${index}]`, role: 'child', target }))
      : [],
  label: (node: Fields) => labelOf(node.val),
  flawOf: ({ children }) =>
    Array.isArray(children) ? undefined : `its children is ${preview(children)}, not an array`,
  build: (notation, value) => build(notation, value) as unknown as Fields[],
  write: (root, value) => writeNary(root as NaryNode | null, value),
  shrink,
};
