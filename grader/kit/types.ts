import type {
  DoublyNode,
  GraphNode,
  ListNode,
  NaryNode,
  ParentNode,
  TreeNode,
  TrieNode,
} from '../shared/structures/classes.ts';
import type { WrittenGraph } from '../shared/structures/graph.ts';
import type { StructureName, TypeSpec } from '../shared/values/type-spec.ts';
import { callback } from './callbacks.ts';
import { noteFields, type Field, type NodeOf, type WrittenNodes } from './fields.ts';
import type { Type } from './type.ts';

export type { Type };
export type ValueOf<T extends Type> = NonNullable<T['forms']>['value'];
export type WrittenOf<T extends Type> = NonNullable<T['forms']>['written'];
export type Values<Types extends Record<string, Type>> = { [Name in keyof Types]: ValueOf<Types[Name]> };
export type Written<Types extends Record<string, Type>> = { [Name in keyof Types]: WrittenOf<Types[Name]> };

export interface EntryNode<Key, Value> {
  key: Key;
  value: Value;
  left: EntryNode<Key, Value> | null;
  right: EntryNode<Key, Value> | null;
}

const NUMBER: TypeSpec = { kind: 'number' };

function structure(name: StructureName, of?: Type): { spec: TypeSpec } {
  return { spec: { kind: 'structure', structure: name, of: of?.spec ?? NUMBER } };
}

export interface NodeOptions<Fields> {
  /** The name or names of the class that code is given. Left out, students declare their own nodes. */
  class?: string | string[];
  /** From `field`, in the order in which the constructor takes them. */
  fields: Fields;
  /** An answer may use a sentinel node for null. Default: false. */
  sentinel?: boolean;
  /** An empty answer may be `undefined` as well as null. Default: false. */
  undefinedIsEmpty?: boolean;
}

function linked({
  class: names = [],
  fields = {},
  sentinel,
  undefinedIsEmpty,
}: NodeOptions<Record<string, Field>>): TypeSpec {
  noteFields(fields);
  const withRole = (role: string): Field | undefined =>
    Object.values(fields).find((each) => each?.spec?.role === role);
  return {
    kind: 'structure',
    structure: withRole('next') ? 'list' : withRole('children') ? 'nary-tree' : 'binary-tree',
    of: withRole('value')?.of ?? NUMBER,
    node: {
      classes: [names].flat(),
      fields: Object.entries(fields).map(([name, each]) => ({ name, ...each?.spec })),
      sentinel,
      undefinedIsEmpty,
    },
  };
}

/** The types of arguments and answers. */
export const t = {
  /** With a `tolerance`, an answer may be off by that much, or by that share of a number above 1. */
  number: (options?: { min?: number; max?: number; tolerance?: number }): Type<number, number> => ({
    spec: { ...NUMBER, ...options },
  }),
  integer: (options?: { min?: number; max?: number }): Type<number, number> => ({
    spec: { ...NUMBER, integer: true, ...options },
  }),
  /** Only inputs are held to the `characters`, such as "abc", and to `minLength`. */
  string: (options?: { characters?: string; minLength?: number }): Type<string, string> => ({
    spec: { kind: 'string', ...options },
  }),
  boolean: (): Type<boolean, boolean> => ({ spec: { kind: 'boolean' } }),
  /**
   * The function works on its first argument, which is compared as the function leaves it.
   * With `everyNode`, so are the nodes that can no longer be reached from it.
   */
  nothing: (options?: { everyNode?: boolean }): Type<unknown, null> => ({
    spec: { kind: 'nothing', ...options },
  }),
  /** For a class's state: any objects, which only `check` looks into. */
  anything: <Value = unknown>(): Type<Value, null> => ({ spec: { kind: 'anything' } }),

  /** A number, a string or a boolean, of any of these types. */
  oneOf: <Options extends Type[]>(
    ...options: Options
  ): Type<ValueOf<Options[number]>, WrittenOf<Options[number]>> => ({
    spec: { kind: 'one-of', of: options.map(({ spec }) => spec) },
  }),
  callback,

  nullable: <V, W>(of: Type<V, W>): Type<V | null, W | null> => ({ spec: { kind: 'nullable', of: of.spec } }),
  /** A value or `undefined`, which cases write as null. */
  optional: <V, W>(of: Type<V, W>): Type<V | undefined, W | null> => ({
    spec: { kind: 'optional', of: of.spec },
  }),
  array: <V, W>(of: Type<V, W>): Type<V[], W[]> => ({ spec: { kind: 'array', of: of.spec } }),
  /** An array whose items may come in any order. */
  unordered: <V, W>(of: Type<V, W>): Type<V[], W[]> => ({
    spec: { kind: 'array', of: of.spec, unordered: true },
  }),
  /** Anything that `for…of` accepts. `check` gets its values as an array. */
  iterable: <V, W>(of: Type<V, W>, options?: { unordered?: boolean }): Type<V[], W[]> => ({
    spec: { kind: 'iterable', of: of.spec, ...options },
  }),
  tuple: <const Items extends Type[]>(
    ...items: Items
  ): Type<
    { -readonly [I in keyof Items]: ValueOf<Items[I]> },
    { -readonly [I in keyof Items]: WrittenOf<Items[I]> }
  > => ({
    spec: { kind: 'tuple', of: items.map(({ spec }) => spec) },
  }),
  record: <Fields extends Record<string, Type>>(fields: Fields): Type<Values<Fields>, Written<Fields>> => ({
    spec: {
      kind: 'record',
      fields: Object.fromEntries(Object.entries(fields).map(([name, { spec }]) => [name, spec])),
    },
  }),

  /** Written in level order with nulls: `[4, 2, 7, null, 3]`. Values are numbers unless `of` says otherwise. */
  binaryTree: <V = number, W = number>(of?: Type<V, W>): Type<TreeNode<V> | null, (W | null)[]> =>
    structure('binary-tree', of),
  /** A binary tree whose `parent` links must be right. */
  parentTree: <V = number, W = number>(of?: Type<V, W>): Type<ParentNode<V> | null, (W | null)[]> =>
    structure('parent-tree', of),
  /** A binary tree of `{ key, value, left, right }`. */
  entryTree: <K, V>(key: Type<K>, value: Type<V>): Type<EntryNode<K, V> | null, ([K, V] | null)[]> =>
    structure('entry-tree', { spec: { kind: 'tuple', of: [key.spec, value.spec] } }),
  /** Written in level order, with a null after the root and after each node's children: `[1, null, 2, 3, null, 4]`. */
  naryTree: <V = number, W = number>(of?: Type<V, W>): Type<NaryNode<V> | null, (W | null)[]> =>
    structure('nary-tree', of),
  list: <V = number, W = number>(of?: Type<V, W>): Type<ListNode<V> | null, W[]> => structure('list', of),
  /** A list whose `prev` links must be right. */
  doublyList: <V = number, W = number>(of?: Type<V, W>): Type<DoublyNode<V> | null, W[]> =>
    structure('doubly-list', of),
  /** Written as its words. */
  trie: (): Type<TrieNode, string[]> => t.nonEmpty(structure('trie') as Type<TrieNode, string[]>),
  /** Written `{ nodes, edges }`; code is handed the first node. See also `nodeIn`. */
  graph: (): Type<GraphNode | null, WrittenGraph> => structure('graph'),
  /** A list or a tree of your own nodes. With extra fields or links, a node is written `[value, …those]`. */
  linked: <Fields extends Record<string, Field>>(
    options: NodeOptions<Fields>,
  ): Type<NodeOf<Fields> | null, WrittenNodes<Fields>> => ({ spec: linked(options) }),

  /** A list that may have a cycle, written `{ values, cycleTo: the index that the last node leads to }`. */
  cyclic: <V, W>({ spec }: Type<V, W>): Type<V, W | { values: W; cycleTo: number | null }> => ({
    spec: { ...spec, cyclic: true } as TypeSpec,
  }),
  /** A list that may run into the first argument, written `{ values, shared: how many of that one's last nodes }`. */
  joined: <V, W>({ spec }: Type<V, W>): Type<V, W | { values: W; shared: number }> => ({
    spec: { ...spec, joined: true } as TypeSpec,
  }),
  /** A structure that is never null. */
  nonEmpty: <V, W>({ spec }: Type<V, W>): Type<NonNullable<V>, W> => ({
    spec: { ...spec, nonEmpty: true } as TypeSpec,
  }),
  /** One node inside a structure, written `{ node: its value, in: the structure }`. */
  nodeIn: <V, W>({ spec }: Type<V, W>): Type<NonNullable<V>, { node: number; in: W }> => ({
    spec: { ...spec, kind: 'node-in' } as TypeSpec,
  }),
  /** A node of the first argument's structure, written as its value. As an answer, it must be that very node. */
  givenNode: <Node = unknown>(): Type<Node, number | string> => ({ spec: { kind: 'given-node' } }),
};
