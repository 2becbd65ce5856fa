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

/* eslint-disable @typescript-eslint/no-explicit-any -- `new Queue()` takes anything, as on LeetCode */
/** From @datastructures-js/queue, as on LeetCode. An exercise may forbid it. */
declare class Queue<T = any> {
  constructor(items?: T[]);
  static fromArray<T>(items: T[]): Queue<T>;
  enqueue(item: T): this;
  push(item: T): this;
  dequeue(): T;
  pop(): T;
  front(): T;
  back(): T;
  size(): number;
  isEmpty(): boolean;
  toArray(): T[];
  clone(): Queue<T>;
  clear(): void;
}

/** From @datastructures-js/deque, as on LeetCode. An exercise may forbid it. */
declare class Deque<T = any> {
  constructor(items?: T[]);
  static fromArray<T>(items: T[]): Deque<T>;
  pushFront(item: T): this;
  pushBack(item: T): this;
  popFront(): T;
  popBack(): T;
  front(): T;
  back(): T;
  size(): number;
  isEmpty(): boolean;
  toArray(): T[];
  clone(): Deque<T>;
  clear(): void;
}

/** From @datastructures-js/priority-queue, as on LeetCode. An exercise may forbid it. */
declare class PriorityQueue<T = any> {
  constructor(compare: (a: T, b: T) => number, items?: T[]);
  static fromArray<T>(items: T[], compare: (a: T, b: T) => number): PriorityQueue<T>;
  enqueue(item: T): this;
  push(item: T): this;
  dequeue(): T;
  pop(): T;
  front(): T;
  back(): T;
  remove(test: (item: T) => boolean): T[];
  contains(test: (item: T) => boolean): boolean;
  size(): number;
  isEmpty(): boolean;
  toArray(): T[];
  clear(): void;
  [Symbol.iterator](): Iterator<T>;
}

/** A PriorityQueue that gives the least first. */
declare class MinPriorityQueue<T = any> extends PriorityQueue<T> {
  constructor(keyOf?: (item: T) => number | string);
  static fromArray<T>(items: T[], keyOf?: (item: T, other: T) => number | string): MinPriorityQueue<T>;
}

/** A PriorityQueue that gives the greatest first. */
declare class MaxPriorityQueue<T = any> extends MinPriorityQueue<T> {}

/** Lodash, as on LeetCode. An exercise may forbid it. */
declare const _: any;

declare module 'lodash';
declare module '@datastructures-js/*';
