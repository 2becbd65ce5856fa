export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export type StructureName =
  'binary-tree' | 'parent-tree' | 'entry-tree' | 'nary-tree' | 'list' | 'doubly-list' | 'trie' | 'graph';

export type Colour = 'red' | 'black';

/** What one field of an author's own node is for. */
export type FieldSpec =
  /** `back` mirrors a link that gives the shape, as `parent` and `prev` do. A `link` may lead to any node. */
  | { role: 'value' | 'left' | 'right' | 'next' | 'children' | 'back' | 'link' }
  /** These follow from the shape, so they are never written. `leaf` is the height of a node with no child. */
  | { role: 'height'; leaf: number }
  | { role: 'size' }
  | { role: 'extra'; type: TypeSpec; initial: Json; colours?: Record<string, Colour> };

export type NodeField = FieldSpec & { name: string };

/** An author's own kind of node. */
export interface NodeSpec {
  /** The names under which code is given its class; none when students declare their own. */
  classes: string[];
  /** In the order in which the constructor takes them. */
  fields: NodeField[];
  /** In an answer, a node that stands for null may take the place of null. */
  sentinel?: boolean;
  /** An empty answer may be undefined. */
  undefinedIsEmpty?: boolean;
}

export interface StructureSpec {
  structure: StructureName;
  /** The type of a node's value. */
  of: TypeSpec;
  node?: NodeSpec;
  /** A list whose last node may lead back to an earlier one. */
  cyclic?: boolean;
  /** A list that may end in nodes of the first argument. */
  joined?: boolean;
}

/** A function of an exercise.ts, lifted out to run beside a student's code. */
export interface Portable {
  /** As reports show it: without types, on one line. */
  text: string;
  /** A JavaScript expression, which calls the `PortableHooks`. */
  code: string;
}

/** An argument that is one of the author's functions. Cases write its name. */
export interface CallbackSpec {
  kind: 'callback';
  choices: Record<string, Portable>;
  /** Its calls are part of the answer. */
  watched?: boolean;
}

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
  | CallbackSpec
  /** Numbers, strings or booleans, each kind at most once. */
  | { kind: 'one-of'; of: TypeSpec[] }
  | { kind: 'tuple'; of: TypeSpec[] }
  | { kind: 'record'; fields: Record<string, TypeSpec> }
  | ({ kind: 'structure'; nonEmpty?: boolean } & StructureSpec)
  /** An argument that is one node somewhere inside a structure of its own. */
  | ({ kind: 'node-in' } & StructureSpec)
  /** A node of the first argument's structure: a further argument, or as an answer that very node. */
  | { kind: 'given-node' };

export interface Parameter {
  name: string;
  type: TypeSpec;
}
