// Your rounds never end. Is a leaf that you have collected still there afterwards? Setting a parameter to
// null changes only that function's own variable. Who else holds a link to the leaf, and how could they learn
// that it is gone?
export function findLeaves(root: TreeNode | null): number[][] {
  if (root === null) return [];
  const rounds: number[][] = [];
  while (!isLeaf(root)) {
    const leaves: number[] = [];
    removeLeaves(root, leaves);
    rounds.push(leaves);
  }
  rounds.push([root.val]);
  return rounds;
}

function removeLeaves(node: TreeNode | null, leaves: number[]): void {
  if (node === null) return;
  if (isLeaf(node)) {
    leaves.push(node.val);
    node = null;
    return;
  }
  removeLeaves(node.left, leaves);
  removeLeaves(node.right, leaves);
}

function isLeaf(node: TreeNode): boolean {
  return node.left === null && node.right === null;
}
