// For `requires`, `budgets` and `check`. None of these recurses, since an answer can be very deep.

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
  for (let node = root; node || above.length > 0; node = node.right) {
    for (; node; node = node.left) above.push(node);
    nodes.push((node = above.pop()!));
  }
  return nodes;
}

/** The nodes of a binary or n-ary tree, level by level. Its length is the tree's height. */
export function levels<Node extends Binary<Node> | { children: Node[] }>(root: Node | null): Node[][] {
  const found: Node[][] = [];
  const childrenOf = (node: Node): (Node | null)[] =>
    'left' in node ? [node.left, node.right] : node.children;
  for (
    let level = root ? [root] : [];
    level.length > 0;
    level = level.flatMap(childrenOf).filter((node): node is Node => !!node)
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
  for (let node = head; node; node = node.next) nodes.push(node);
  return nodes;
}
