import { childrenOf, nodesFrom, type Structure } from '../../shared/structures/structure.ts';
import { isObject, type Fields } from '../../shared/values/fields.ts';
import { preview } from '../../shared/values/preview.ts';

export function isNode(value: unknown): value is Fields {
  return isObject(value) && !Array.isArray(value) && !(value instanceof Map) && !(value instanceof Set);
}

export function nameOf(structure: Structure, node: object): string {
  const label = structure.label(node);
  return label === '' ? 'a node' : `node ${label}`;
}

/** Every node that can be reached from the roots without going back, each once. */
export function reachableNodes(structure: Structure, roots: unknown[]): Set<Fields> {
  const nodes = new Set(roots.filter(isNode));
  for (const node of nodes) {
    for (const { role, target } of structure.links(node))
      if (role !== 'back' && isNode(target)) nodes.add(target);
  }
  return nodes;
}

export interface Flaw {
  kind:
    | 'malformed node'
    | 'back link'
    | 'not the top'
    | 'stray value'
    | 'cycle'
    | 'shared node'
    | 'stray link'
    | 'stale field';
  words: string;
}

/** An extra link that leaves the structure, or a height or size that its shape does not bear out. */
function flawInExtras(
  structure: Structure,
  nodes: Set<Fields>,
  handed: ReadonlySet<object>,
): Flaw | undefined {
  for (const node of nodes) {
    for (const { field, target } of structure.extraLinks?.(node) ?? []) {
      if (target === null || nodes.has(target as Fields)) continue;
      const link = `the ${field} of ${nameOf(structure, node)}`;
      if (!isNode(target)) return { kind: 'stray value', words: `${link} is ${preview(target)}, not a node` };
      const where = handed.has(target) ? 'of the input, which' : 'that';
      return {
        kind: 'stray link',
        words: `${link} leads to a node ${where} is not in this ${structure.noun}`,
      };
    }
  }
  const [root] = nodes;
  const stale = structure.staleField?.(root!);
  if (!stale) return undefined;
  const { node, field, wanted } = stale;
  return {
    kind: 'stale field',
    words: `the ${field} of ${nameOf(structure, node)} is ${preview(node[field])}, but should be ${wanted}`,
  };
}

/** In a ring, the first node's back link leads to the last. */
function nodeBefore(structure: Structure, root: Fields): Fields | null {
  if (!structure.allowsCycles || structure.layout !== 'list') return null;
  return nodesFrom(structure, root).find((node) => childrenOf(structure, node).includes(root)) ?? null;
}

/** Why the nodes from `root` are not a sound structure: a cycle, a shared node, a stray value or a wrong link. */
export function findFlaw(structure: Structure, root: Fields, handed: ReadonlySet<object>): Flaw | undefined {
  const parents = new Map<Fields, Fields | null>([[root, nodeBefore(structure, root)]]);
  const name = (node: unknown): string => (isNode(node) ? nameOf(structure, node) : preview(node));

  for (const [node, parent] of parents) {
    const own = structure.flawOf?.(node);
    if (own) return { kind: 'malformed node', words: `${name(node)} is malformed: ${own}` };
    for (const { field, role, target } of structure.links(node)) {
      const link = (): string => `the ${field} of ${name(node)}`;
      if (role === 'back') {
        if (target !== parent)
          return {
            kind: parent ? 'back link' : 'not the top',
            words: `${link()} is ${name(target)}, but should be ${name(parent)}`,
          };
      } else if (!isNode(target)) {
        if (target !== null || role === 'child' || role === 'edge')
          return { kind: 'stray value', words: `${link()} is ${preview(target)}, not a node` };
      } else if (!parents.has(target)) {
        parents.set(target, node);
      } else if (!structure.allowsCycles) {
        let above: Fields | null = node;
        while (above && above !== target) above = parents.get(above)!;
        return above
          ? {
              kind: 'cycle',
              words: `${link()} leads back to ${name(target)}, so the ${structure.noun} has a cycle`,
            }
          : {
              kind: 'shared node',
              words: `${name(target)} is in two places of the ${structure.noun}: it is also ${link()}`,
            };
      }
    }
  }
  return structure.extraLinks && flawInExtras(structure, new Set(parents.keys()), handed);
}
