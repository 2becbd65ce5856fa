export function serialize(root: TreeNode | null): string {
  const queue = [root];
  for (const node of queue) if (node) queue.push(node.left, node.right);
  return JSON.stringify(queue.map((node) => (node ? node.val : null)));
}

export function deserialize(text: string): TreeNode | null {
  const keys: (number | null)[] = JSON.parse(text);
  const nodes = keys.map((key) => (key === null ? null : new TreeNode(key)));
  let next = 1;
  for (const node of nodes) {
    if (!node) continue;
    node.left = nodes[next++];
    node.right = nodes[next++];
  }
  return nodes[0];
}
