import type { StructureName, StructureSpec, TypeSpec } from '../values/type-spec.ts';
import { binaryTree, entryTree, parentTree } from './binary-tree.ts';
import { graph } from './graph.ts';
import { doublyList, list } from './list.ts';
import { cyclicList, joinedList } from './list-ends.ts';
import { naryTree } from './nary-tree.ts';
import { withOwnNodes } from './own-nodes.ts';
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

const made = new WeakMap<StructureSpec, Structure>();

export function structureFor(spec: StructureSpec): Structure {
  let structure = made.get(spec);
  if (structure) return structure;
  structure = structures[spec.structure];
  if (spec.node) structure = withOwnNodes(structure, spec.node, spec.of);
  if (spec.cyclic) structure = cyclicList(structure);
  if (spec.joined) structure = joinedList(structure);
  made.set(spec, structure);
  return structure;
}

/** The structure that a type is, or holds. */
export function structureOf(type: TypeSpec | undefined): Structure | undefined {
  if (type?.kind === 'structure' || type?.kind === 'node-in') return structureFor(type);
  return type && 'of' in type && !Array.isArray(type.of) ? structureOf(type.of) : undefined;
}

/** A revived answer, with null in the place of whatever its type lets stand for null. */
export function settled(type: TypeSpec, value: unknown): unknown {
  const structure = type.kind === 'structure' ? structureFor(type) : undefined;
  return structure?.settle ? structure.settle(value) : value;
}
