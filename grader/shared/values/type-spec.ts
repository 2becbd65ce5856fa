export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export type StructureName =
  'binary-tree' | 'parent-tree' | 'entry-tree' | 'nary-tree' | 'list' | 'doubly-list' | 'trie' | 'graph';

/** The type of an argument or an answer, as data: it decides how a value is typed in, compared and drawn. */
export type TypeSpec =
  | { kind: 'number'; integer?: boolean; min?: number; max?: number; tolerance?: number }
  | { kind: 'string'; characters?: string; minLength?: number }
  | { kind: 'boolean' }
  /** Whatever is returned is ignored. A function's answer is then its first argument, as it leaves it. */
  | { kind: 'nothing'; everyNode?: boolean }
  /** Any objects, which only a checker looks into. */
  | { kind: 'anything' }
  | { kind: 'nullable' | 'optional'; of: TypeSpec }
  | { kind: 'array' | 'iterable'; of: TypeSpec; unordered?: boolean }
  | { kind: 'tuple'; of: TypeSpec[] }
  | { kind: 'record'; fields: Record<string, TypeSpec> }
  | { kind: 'structure'; structure: StructureName; of: TypeSpec; nonEmpty?: boolean }
  /** An argument that is one node somewhere inside a structure of its own. */
  | { kind: 'node-in'; structure: StructureName; of: TypeSpec }
  /** A node of the first argument's structure: a further argument, or as an answer that very node. */
  | { kind: 'given-node' };

export interface Parameter {
  name: string;
  type: TypeSpec;
}
