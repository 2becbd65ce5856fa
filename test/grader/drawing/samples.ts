import type { NodeReader } from '../../../grader/shared/structures/node-reader.ts';

export type Fields = Record<string, unknown>;

const field = (node: object, name: string) => (node as Fields)[name];
const label = (node: object) => String(field(node, 'val'));
const back = (node: object, name: string) =>
  name in node ? [{ field: name, role: 'back' as const, target: field(node, name) }] : [];

export const binary: NodeReader = {
  layout: 'binary',
  label,
  links: (node) => [
    { field: 'left', role: 'left', target: field(node, 'left') },
    { field: 'right', role: 'right', target: field(node, 'right') },
    ...back(node, 'parent'),
  ],
};

export const list: NodeReader = {
  layout: 'list',
  label,
  links: (node) => [{ field: 'next', role: 'next', target: field(node, 'next') }, ...back(node, 'prev')],
};

export const nary: NodeReader = {
  layout: 'nary',
  label,
  links: (node) =>
    (field(node, 'children') as unknown[]).map((target, at) => ({
      field: `children[${at}]`,
      role: 'child',
      target,
    })),
};

export const trie: NodeReader = {
  layout: 'nary',
  label: () => '',
  isTerminal: (node) => field(node, 'isWord') === true,
  links: (node) =>
    [...(field(node, 'children') as Map<string, unknown>)].map(([label, target]) => ({
      field: label,
      role: 'child',
      label,
      target,
    })),
};

export const graph: NodeReader = {
  layout: 'graph',
  label,
  links: (node) =>
    (field(node, 'edges') as Fields[]).map(({ to, weight }, at) => ({
      field: `edges[${at}]`,
      role: 'edge',
      label: String(weight),
      target: to,
    })),
};

export const node = (val: unknown, left: unknown = null, right: unknown = null): Fields => ({
  val,
  left,
  right,
});

export const range = (length: number) => Array.from({ length }, (_, index) => index);

/** The nodes of a complete tree, in level order. */
export function completeTree(size: number) {
  const nodes = range(size).map((val) => node(val));
  nodes.forEach((each, at) =>
    Object.assign(each, { left: nodes[2 * at + 1] ?? null, right: nodes[2 * at + 2] ?? null }),
  );
  return nodes;
}

export function chain(values: unknown[], { doubly = false } = {}) {
  const nodes = values.map((val): Fields => ({ val }));
  nodes.forEach((each, at) =>
    Object.assign(each, { next: nodes[at + 1] ?? null }, doubly && { prev: nodes[at - 1] ?? null }),
  );
  return nodes;
}

export function trieOf(words: string[]) {
  const fresh = () => ({ children: new Map(), isWord: false });
  const root = fresh();
  for (const word of words) {
    let at = root;
    for (const letter of word) {
      if (!at.children.has(letter)) at.children.set(letter, fresh());
      at = at.children.get(letter);
    }
    at.isWord = true;
  }
  return root;
}

export function graphOf(size: number, edges: [from: number, to: number, weight: number][]) {
  const nodes = range(size).map((val) => ({ val, edges: [] as Fields[] }));
  for (const [from, to, weight] of edges) nodes[from].edges.push({ to: nodes[to], weight });
  return nodes;
}
