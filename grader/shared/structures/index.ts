import type { StructureName } from '../values/type-spec.ts';
import { binaryTree, entryTree, parentTree } from './binary-tree.ts';
import { graph } from './graph.ts';
import { doublyList, list } from './list.ts';
import { naryTree } from './nary-tree.ts';
import type { Structure } from './structure.ts';
import { trie } from './trie.ts';

export const structures: Record<StructureName, Structure> = {
  'binary-tree': binaryTree,
  'parent-tree': parentTree,
  'entry-tree': entryTree,
  'nary-tree': naryTree,
  list,
  'doubly-list': doublyList,
  trie,
  graph,
};
