/** A node of a binary tree. */
declare class TreeNode<T = number> {
  val: T;
  left: TreeNode<T> | null;
  right: TreeNode<T> | null;
  constructor(val?: T, left?: TreeNode<T> | null, right?: TreeNode<T> | null);
}

/** A node of a binary tree that also knows its parent. The root's `parent` is null. */
declare class ParentNode<T = number> {
  val: T;
  left: ParentNode<T> | null;
  right: ParentNode<T> | null;
  parent: ParentNode<T> | null;
  constructor(
    val?: T,
    left?: ParentNode<T> | null,
    right?: ParentNode<T> | null,
    parent?: ParentNode<T> | null,
  );
}

/** A node of a tree with any number of children. */
declare class NaryNode<T = number> {
  val: T;
  children: NaryNode<T>[];
  constructor(val?: T, children?: NaryNode<T>[]);
}

/** Another name for NaryNode. */
declare const _Node: typeof NaryNode;
type _Node<T = number> = NaryNode<T>;

/** Another name for NaryNode. */
declare const Node: typeof NaryNode;
type Node<T = number> = NaryNode<T>;

/** A node of a singly linked list. */
declare class ListNode<T = number> {
  val: T;
  next: ListNode<T> | null;
  constructor(val?: T, next?: ListNode<T> | null);
}

/** A node of a doubly linked list. */
declare class DoublyNode<T = number> {
  val: T;
  prev: DoublyNode<T> | null;
  next: DoublyNode<T> | null;
  constructor(val?: T, prev?: DoublyNode<T> | null, next?: DoublyNode<T> | null);
}

/** A node of a trie. Each key of `children` is one code point. */
declare class TrieNode {
  children: Map<string, TrieNode>;
  isWord: boolean;
  height: number;
}

/** A node of a directed graph. No two nodes of a graph have the same value. */
declare class GraphNode {
  val: number;
  edges: { to: GraphNode; weight: number }[];
  constructor(val?: number, edges?: { to: GraphNode; weight: number }[]);
}

/** What you print is shown for the examples and for your own inputs. */
declare const console: Record<
  'log' | 'info' | 'warn' | 'error' | 'debug' | 'dir' | 'table',
  (...values: unknown[]) => void
>;

declare const module: { exports: unknown };

/** A deep copy, made of plain objects. */
declare function structuredClone<T>(value: T): T;
