function join({ left, right }: TreeNode): TreeNode | null {
  if (right === null) return left;
  let smallest = right;
  while (smallest.left) smallest = smallest.left;
  smallest.left = left;
  return right;
}

export function deleteNode(root: TreeNode | null, key: number): TreeNode | null {
  const above = new TreeNode(Infinity, root);
  for (let parent: TreeNode | null = above; parent;) {
    const side: 'left' | 'right' = key < parent.val ? 'left' : 'right';
    const child: TreeNode | null = parent[side];
    if (child?.val === key) {
      parent[side] = join(child);
      break;
    }
    parent = child;
  }
  return above.left;
}
