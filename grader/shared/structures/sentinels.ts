import type { Fields } from '../values/fields.ts';
import type { NodeReader } from './node-reader.ts';
import { childrenOf, nodesFrom } from './structure.ts';

/**
 * Puts null in the place of each sentinel, and gives the root. A sentinel has no child but itself, and is told
 * from a leaf by holding no value, being its own child, or being in several places.
 */
export function withoutSentinels(
  reader: NodeReader,
  root: Fields,
  holdsValue: (node: Fields) => boolean,
): Fields | null {
  const nodes = nodesFrom(reader, root);
  const places = new Map<unknown, number>([[root, 1]]);
  for (const node of nodes)
    for (const child of childrenOf(reader, node)) places.set(child, (places.get(child) ?? 0) + 1);
  const sentinels = new Set<unknown>(
    nodes.filter(
      (node) =>
        childrenOf(reader, node).every((child) => child === node) &&
        (places.get(node)! > 1 || !holdsValue(node)),
    ),
  );
  for (const node of nodes)
    for (const { field, target } of reader.links(node)) if (sentinels.has(target)) node[field] = null;
  return sentinels.has(root) ? null : root;
}
