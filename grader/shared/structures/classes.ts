// The classes that every submission has without an import. exercises/provided.d.ts declares them for editors.
import { BuiltinMap } from '../intrinsics.ts';

export class TreeNode<T = number> {
  val: T;
  left: TreeNode<T> | null;
  right: TreeNode<T> | null;

  constructor(val = 0 as T, left: TreeNode<T> | null = null, right: TreeNode<T> | null = null) {
    this.val = val;
    this.left = left;
    this.right = right;
  }
}

export class ParentNode<T = number> {
  val: T;
  left: ParentNode<T> | null;
  right: ParentNode<T> | null;
  parent: ParentNode<T> | null;

  constructor(
    val = 0 as T,
    left: ParentNode<T> | null = null,
    right: ParentNode<T> | null = null,
    parent: ParentNode<T> | null = null,
  ) {
    this.val = val;
    this.left = left;
    this.right = right;
    this.parent = parent;
  }
}

export class NaryNode<T = number> {
  val: T;
  children: NaryNode<T>[];

  constructor(val = 0 as T, children: NaryNode<T>[] = []) {
    this.val = val;
    this.children = children;
  }
}

export class ListNode<T = number> {
  val: T;
  next: ListNode<T> | null;

  constructor(val = 0 as T, next: ListNode<T> | null = null) {
    this.val = val;
    this.next = next;
  }
}

export class DoublyNode<T = number> {
  val: T;
  prev: DoublyNode<T> | null;
  next: DoublyNode<T> | null;

  constructor(val = 0 as T, prev: DoublyNode<T> | null = null, next: DoublyNode<T> | null = null) {
    this.val = val;
    this.prev = prev;
    this.next = next;
  }
}

export class TrieNode {
  children = new BuiltinMap<string, TrieNode>();
  isWord = false;
  height = 0;
}

export class GraphNode {
  val: number;
  edges: { to: GraphNode; weight: number }[];

  constructor(val = 0, edges: { to: GraphNode; weight: number }[] = []) {
    this.val = val;
    this.edges = edges;
  }
}

export const nodeClasses: Record<string, new () => object> = {
  TreeNode,
  ParentNode,
  NaryNode,
  ListNode,
  DoublyNode,
  TrieNode,
  GraphNode,
};

export const providedClasses: Record<string, new () => object> = {
  ...nodeClasses,
  _Node: NaryNode,
  Node: NaryNode,
};
