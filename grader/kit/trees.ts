// For `requires`, `budgets` and `check`. None of these recurses, since an answer can be very deep,
// and none runs away on one that has a cycle or shares its nodes.
import { guardWalk } from './tangles.ts';

interface Binary<Node> {
  left: Node | null;
  right: Node | null;
}

/** The values of a tree as a case writes it, without the nulls. */
export function valuesOf<V>(written: readonly (V | null)[]): V[] {
  return written.filter((value) => value !== null);
}

/** The nodes of a binary tree, from left to right. */
export function inOrder<Node extends Binary<Node>>(root: Node | null): Node[] {
  const nodes: Node[] = [];
  const above: Node[] = [];
  const step = guardWalk('tree', root, (node) => [node.left, node.right]);
  for (let node = root; node || above.length > 0; node = node.right) {
    for (; node; node = node.left) {
      step();
      above.push(node);
    }
    nodes.push((node = above.pop()!));
  }
  return nodes;
}

/** The nodes of a binary or n-ary tree, level by level. Its length is the tree's height. */
export function levels<Node extends Binary<Node> | { children: Node[] }>(root: Node | null): Node[][] {
  const found: Node[][] = [];
  const childrenOf = (node: Node): (Node | null)[] =>
    'left' in node ? [node.left, node.right] : node.children;
  const step = guardWalk('tree', root, childrenOf);
  function below(node: Node): (Node | null)[] {
    const children = childrenOf(node);
    step(1 + (children?.length ?? 0));
    return children;
  }
  for (
    let level = root ? [root] : [];
    level.length > 0;
    level = level.flatMap(below).filter((node): node is Node => !!node)
  ) {
    found.push(level);
  }
  return found;
}

/** Whether the values ascend from left to right, with none repeated. */
export function isSearchTree<Node extends Binary<Node> & { val: number }>(root: Node | null): boolean {
  return inOrder(root).every((node, index, nodes) => index === 0 || nodes[index - 1]!.val < node.val);
}

export function listNodes<Node extends { next: Node | null }>(head: Node | null): Node[] {
  const nodes: Node[] = [];
  const step = guardWalk('list', head, (node) => [node.next]);
  for (let node = head; node; node = node.next) {
    step();
    nodes.push(node);
  }
  return nodes;
}
