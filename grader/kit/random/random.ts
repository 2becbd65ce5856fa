import type { WrittenEdge, WrittenGraph } from '../../shared/structures/graph.ts';
import { anyTreeShape, nearlyAscending, treeOver, type TreeShape } from './binary-trees.ts';
import { Dice } from './dice.ts';
import { anyNaryShape, naryTreeOver, type NaryShape } from './nary-trees.ts';

/** Seeded generators of inputs, as cases write them. Where no shape is asked for, each call picks one. */
export class Random extends Dice {
  /** With `size` nodes. `values` are its values in order from left to right; default: `numbers(size)`. */
  binaryTree<V = number>(
    size: number,
    options: { shape?: TreeShape; values?: readonly V[] } = {},
  ): (V | null)[] {
    const { shape = anyTreeShape(this), values = this.numbers(size) as V[] } = options;
    return treeOver(this, shape, values.slice(0, size));
  }

  /** With different keys. */
  searchTree(size: number, { shape = anyTreeShape(this) }: { shape?: TreeShape } = {}): (number | null)[] {
    return treeOver(this, shape, this.ascending(size));
  }

  /** A search tree with one key out of place or repeated, often far below the node that it offends. */
  nearlySearchTree(
    size: number,
    { shape = anyTreeShape(this) }: { shape?: TreeShape } = {},
  ): (number | null)[] {
    return treeOver(this, shape, nearlyAscending(this, size));
  }

  naryTree<V = number>(
    size: number,
    options: { shape?: NaryShape; values?: readonly V[] } = {},
  ): (V | null)[] {
    const { shape = anyNaryShape(this), values = this.numbers(size) as V[] } = options;
    return naryTreeOver(this, shape, values.slice(0, size));
  }

  /** One to `maxLength` of the `letters`, which are taken by code point. */
  word({ letters = 'abc', maxLength = 4 }: { letters?: string; maxLength?: number } = {}): string {
    const choices = [...letters];
    return this.array(this.int(1, maxLength), () => this.pick(choices)).join('');
  }

  /** Words that often begin with, extend or repeat one another. */
  words(count: number, options: { letters?: string; maxLength?: number } = {}): string[] {
    const words: string[] = [];
    while (words.length < count) {
      const related = words.length > 0 && this.chance(0.6) ? [...this.pick(words)] : [];
      const stem = related.slice(0, related.length > 0 ? this.int(1, related.length) : 0).join('');
      const word = stem && this.chance(0.4) ? stem : stem + this.word(options);
      words.push([...word].slice(0, options.maxLength ?? 4).join(''));
    }
    return words;
  }

  /** Directed, with at least one node and up to `edges` edges, none twice. In an acyclic one, all lead to a later node. */
  graph(size: number, options: { edges?: number; acyclic?: boolean; maxWeight?: number } = {}): WrittenGraph {
    const { edges: count = this.pick([1, 2, 3]) * size, acyclic = false, maxWeight = 9 } = options;
    const nodes = this.distinct(Math.max(1, size));
    const edges = new Map<string, WrittenEdge>();
    for (let made = 0; made < count; made++) {
      const ends = [this.int(0, nodes.length - 1), this.int(0, nodes.length - 1)];
      const [from, to] = (acyclic ? ends.sort((a, b) => a - b) : ends) as [number, number];
      if (from !== to || !acyclic)
        edges.set(`${from} ${to}`, [nodes[from]!, nodes[to]!, this.int(0, maxWeight)]);
    }
    return { nodes, edges: [...edges.values()] };
  }
}
