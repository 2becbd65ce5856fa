import { writeLevelOrder } from '../../shared/structures/binary-tree.ts';
import { TreeNode } from '../../shared/structures/classes.ts';
import type { Dice } from './dice.ts';

export type TreeShape = 'random' | 'full' | 'balanced' | 'complete' | 'left-chain' | 'right-chain' | 'zigzag';

export function anyTreeShape(dice: Dice): TreeShape {
  return dice.pick([
    'random',
    'random',
    'random',
    'random',
    'random',
    'balanced',
    'complete',
    'left-chain',
    'right-chain',
    'zigzag',
  ]);
}

/** How many of a subtree's other nodes go to the left. */
function leftCount(dice: Dice, shape: TreeShape, others: number, depth: number): number {
  switch (shape) {
    case 'random':
      return dice.int(0, others);
    case 'full':
      // An odd count on each side leaves no node with one child. An even size forces one such node.
      return others < 2 ? dice.int(0, others) : 2 * dice.int(0, (others >> 1) - 1) + 1;
    case 'balanced':
      return (others + dice.int(0, 1)) >> 1;
    case 'complete': {
      const half = 2 ** (30 - Math.clz32(others + 1));
      return others === 0 ? 0 : Math.min(2 * half - 1, others - half + 1);
    }
    case 'left-chain':
      return others;
    case 'right-chain':
      return 0;
    case 'zigzag':
      return depth % 2 === 0 ? others : 0;
  }
}

/** A tree of that shape whose in-order values are `values`. */
export function treeOver<V>(dice: Dice, shape: TreeShape, values: readonly V[]): (V | null)[] {
  const above = new TreeNode<V>();
  const spans = [{ parent: above, side: 'left' as 'left' | 'right', start: 0, end: values.length, depth: 0 }];
  for (const { parent, side, start, end, depth } of spans) {
    if (start === end) continue;
    const middle = start + leftCount(dice, shape, end - start - 1, depth);
    const node = (parent[side] = new TreeNode(values[middle]));
    spans.push({ parent: node, side: 'left', start, end: middle, depth: depth + 1 });
    spans.push({ parent: node, side: 'right', start: middle + 1, end, depth: depth + 1 });
  }
  return writeLevelOrder(above.left, (node) => node.val as V);
}

/** Ascending but for one fault: two neighbours swapped or equal, or one value far out of place. */
export function nearlyAscending(dice: Dice, count: number): number[] {
  const values = dice.ascending(count);
  if (count < 2) return values;
  const at = dice.int(0, count - 2);
  const [low, high] = [values[at]!, values[at + 1]!];
  const faults = [
    [high, low],
    [high, low],
    [low, low],
    [high, high],
    [values.at(-1)! + 1, high],
    [low, values[0]! - 1],
  ];
  values.splice(at, 2, ...dice.pick(faults));
  return values;
}
