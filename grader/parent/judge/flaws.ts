import type { Structure } from '../../shared/structures/structure.ts';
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
  kind: 'malformed node' | 'back link' | 'not the top' | 'stray value' | 'cycle' | 'shared node';
  words: string;
}

/** Why the nodes from `root` are not a sound structure: a cycle, a shared node, a stray value or a wrong back link. */
export function findFlaw(structure: Structure, root: Fields): Flaw | undefined {
  const parents = new Map<Fields, Fields | null>([[root, null]]);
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
  return undefined;
}
