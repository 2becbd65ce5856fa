import type { Colour } from '../values/type-spec.ts';

export interface Link {
  /** As a student would write it after a dot: `left`, `children[2]`, `children.get("a")`. */
  field: string;
  /** `back` is a link that should mirror another: `parent` or `prev`. An `extra` one gives no shape. */
  role: 'left' | 'right' | 'child' | 'next' | 'edge' | 'back' | 'extra';
  /** Written along the link: a trie's letter, an edge's weight. */
  label?: string;
  /** What the link holds. In a wrong answer that can be anything: undefined, a number, an ancestor. */
  target: unknown;
}

/** How to look at one kind of node. It copes with any object, however malformed. */
export interface NodeReader {
  layout: 'binary' | 'nary' | 'list' | 'graph';
  /** Every link, empty ones too, in drawing order. */
  links(node: object): Link[];
  /** Links that may lead to any node, such as `random`. */
  extraLinks?(node: object): Link[];
  /** Nodes may be reached twice. */
  allowsCycles?: boolean;
  /** Several structures may end in the same nodes. */
  allowsSharing?: boolean;
  label(node: object): string;
  colour?(node: object): Colour | undefined;
  /** A short remark beside the node, such as a trie node's height. */
  note?(node: object): string | undefined;
  /** Drawn with a double ring, as the end of a word in a trie is. */
  isTerminal?(node: object): boolean;
}
