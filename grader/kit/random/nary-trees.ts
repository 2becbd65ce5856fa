import { NaryNode } from '../../shared/structures/classes.ts';
import { writeNary } from '../../shared/structures/nary-tree.ts';
import type { Dice } from './dice.ts';

export type NaryShape = 'random' | 'deep' | 'complete' | 'chain' | 'star';

export function anyNaryShape(dice: Dice): NaryShape {
  return dice.pick(['random', 'random', 'random', 'deep', 'deep', 'complete', 'chain', 'star']);
}

export function naryTreeOver<V>(dice: Dice, shape: NaryShape, values: readonly V[]): (V | null)[] {
  const width = dice.int(2, 4);
  const parentOf: Record<NaryShape, (index: number) => number> = {
    random: (index) => dice.int(0, index - 1),
    deep: (index) => dice.int(Math.max(0, index - 3), index - 1),
    complete: (index) => Math.floor((index - 1) / width),
    chain: (index) => index - 1,
    star: () => 0,
  };
  const nodes = values.map((value) => new NaryNode<unknown>(value));
  nodes.forEach((node, index) => index > 0 && nodes[parentOf[shape](index)]!.children.push(node));
  return writeNary(nodes[0] ?? null, (held) => held as V);
}
