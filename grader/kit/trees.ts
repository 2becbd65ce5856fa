// For `requires`, `budgets` and `check`. None of these recurses, since an answer can be very deep,
// and none runs away on one that has a cycle or shares its nodes.
import { nameOfField } from './fields.ts';
import { guardWalk } from './tangles.ts';

/** Reads a link by its role, whatever the nodes of this structure call it. */
function follow<Node extends object>(
  root: Node | null,
  role: 'left' | 'right' | 'next',
): (node: Node) => Node | null {
  const name = nameOfField(root, role);
  return (node) => (node as Record<string, Node | null>)[name]!;
}

/** The values of a tree as a case writes it, without the nulls. */
export function valuesOf<V>(written: readonly (V | null)[]): V[] {
  return written.filter((value) => value !== null);
}

/** The nodes of a binary tree, from left to right. */
export function inOrder<Node extends object>(root: Node | null): Node[] {
  const nodes: Node[] = [];
  const above: Node[] = [];
  const [left, right] = [follow(root, 'left'), follow(root, 'right')];
  const step = guardWalk('tree', root, (node) => [left(node), right(node)]);
  for (let node = root; node || above.length > 0; node = right(node)) {
    for (; node; node = left(node)) {
      step();
      above.push(node);
    }
    nodes.push((node = above.pop()!));
  }
  return nodes;
}

/** The nodes of a binary or n-ary tree, level by level. Its length is the tree's height. */
export function levels<Node extends object>(root: Node | null): Node[][] {
  const found: Node[][] = [];
  const [left, right, many] = (['left', 'right', 'children'] as const).map((role) =>
    nameOfField(root, role),
  ) as [string, string, string];
  function childrenOf(node: Node): (Node | null)[] {
    const fields = node as Record<string, unknown>;
    return (left in node ? [fields[left], fields[right]] : fields[many]) as (Node | null)[];
  }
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
export function isSearchTree(root: object | null): boolean {
  const name = nameOfField(root, 'value');
  const values = inOrder(root).map((node) => (node as Record<string, number>)[name]!);
  return values.every((value, index) => index === 0 || values[index - 1]! < value);
}

export function listNodes<Node extends object>(head: Node | null): Node[] {
  const nodes: Node[] = [];
  const next = follow(head, 'next');
  const step = guardWalk('list', head, (node) => [next(node)]);
  for (let node = head; node; node = next(node)) {
    step();
    nodes.push(node);
  }
  return nodes;
}
