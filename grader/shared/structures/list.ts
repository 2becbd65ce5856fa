import type { Fields } from '../values/fields.ts';
import { labelOf } from '../values/preview.ts';
import type { Json } from '../values/type-spec.ts';
import { DoublyNode, ListNode } from './classes.ts';
import type { Link } from './node-reader.ts';
import { expectArray, shorterArrays, type Structure } from './structure.ts';

function chain(notation: Json, create: (written: Json) => object): Fields[] {
  const nodes = (notation === null ? [] : expectArray(notation, '[1, 2, 3]')).map(create) as Fields[];
  nodes.forEach((node, index) => {
    node.next = nodes[index + 1] ?? null;
    if ('prev' in node) node.prev = nodes[index - 1] ?? null;
  });
  return nodes;
}

function nextLink(node: Fields): Link {
  return { field: 'next', role: 'next', target: node.next ?? null };
}

export const list: Structure = {
  noun: 'list',
  layout: 'list',
  fields: ['val', 'next'],
  valueField: 'val',
  links: (node: Fields) => [nextLink(node)],
  label: (node: Fields) => labelOf(node.val),
  build: (notation, value) => chain(notation, (written) => new ListNode(value(written))),
  write(head, value) {
    const written: Json[] = [];
    for (let node = head; node; node = node.next as Fields | null) written.push(value(node.val));
    return written;
  },
  shrink: (notation) => shorterArrays((notation ?? []) as Json[]),
};

export const doublyList: Structure = {
  ...list,
  fields: ['val', 'prev', 'next'],
  links: (node: Fields) => [nextLink(node), { field: 'prev', role: 'back', target: node.prev ?? null }],
  build: (notation, value) => chain(notation, (written) => new DoublyNode(value(written))),
};
