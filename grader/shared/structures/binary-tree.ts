import { InputError } from '../input-error.ts';
import type { Fields } from '../values/fields.ts';
import { labelOf } from '../values/preview.ts';
import type { Json } from '../values/type-spec.ts';
import { ParentNode, TreeNode } from './classes.ts';
import type { Link } from './node-reader.ts';
import { expectArray, withoutTrailingNulls, type Structure } from './structure.ts';

const sides = ['left', 'right'] as const;

/** Links nodes up from a level-order array with nulls. */
function buildLevelOrder(notation: Json, create: (written: Json, parent: Fields | null) => object): Fields[] {
  const written = notation === null ? [] : expectArray(notation, '[4, 2, 7, null, 3]');
  const nodes: Fields[] = [];
  written.forEach((item, index) => {
    if (item === null) return;
    const parent = index === 0 ? null : nodes[(index - 1) >> 1];
    if (parent === undefined) throw new InputError(`the value at index ${index} has no parent to hang from`);
    const node = create(item, parent) as Fields;
    if (parent) parent[sides[(index - 1) & 1]!] = node;
    nodes.push(node);
  });
  return nodes;
}

export function writeLevelOrder<V>(root: object | null, valueOf: (node: Fields) => V): (V | null)[] {
  const queue = [root as Fields | null];
  for (const node of queue)
    if (node) queue.push((node.left ?? null) as Fields | null, (node.right ?? null) as Fields | null);
  return withoutTrailingNulls(queue.map((node) => node && valueOf(node)));
}

/** Each subtree alone, and the tree with each node cut off or replaced by a child. All keep a search tree's order. */
function shrink(notation: Json): Json[] {
  const nodes = buildLevelOrder(notation, (written) => new TreeNode(written));
  const write = (root: unknown): Json => writeLevelOrder(root as Fields | null, (node) => node.val as Json);
  const smaller = nodes.slice(1).map(write);
  for (const node of nodes) {
    for (const side of sides) {
      const child = node[side] as Fields | null;
      if (!child) continue;
      for (const replacement of new Set([null, child.left, child.right])) {
        node[side] = replacement;
        smaller.push(write(nodes[0]));
      }
      node[side] = child;
    }
  }
  return nodes.length > 0 ? [[], ...smaller] : [];
}

function childLinks(node: Fields): Link[] {
  return sides.map((side) => ({ field: side, role: side, target: node[side] ?? null }));
}

export const binaryTree: Structure = {
  noun: 'tree',
  layout: 'binary',
  fields: ['val', 'left', 'right'],
  valueField: 'val',
  links: childLinks,
  label: (node: Fields) => labelOf(node.val),
  build: (notation, value) => buildLevelOrder(notation, (written) => new TreeNode(value(written))),
  write: (root, value) => writeLevelOrder(root, (node) => value(node.val)),
  shrink,
};

export const parentTree: Structure = {
  ...binaryTree,
  fields: [...binaryTree.fields, 'parent'],
  links: (node: Fields) => [
    ...childLinks(node),
    { field: 'parent', role: 'back', target: node.parent ?? null },
  ],
  build: (notation, value) =>
    buildLevelOrder(notation, (written, parent) => Object.assign(new ParentNode(value(written)), { parent })),
};

/** Nodes hold `key` and `value`, and are written `[key, value]`. */
export const entryTree: Structure = {
  ...binaryTree,
  fields: ['key', 'value', 'left', 'right'],
  valueField: 'key',
  label: (node: Fields) => labelOf(node.key),
  note: (node: Fields) => labelOf(node.value),
  build: (notation, check) =>
    buildLevelOrder(notation, (written) => {
      const [key, value] = check(written) as unknown[];
      return { key, value, left: null, right: null };
    }),
  write: (root, value) => writeLevelOrder(root, (node) => value([node.key, node.value])),
};
