// You group the nodes by how far they are from the root. But a leaf close to the root goes in the first round too. A
// node's round depends on what is below it, not on what is above it.
export function findLeaves(root: TreeNode | null): number[][] {
  const rounds: number[][] = [];
  function collect(node: TreeNode | null, depth: number): void {
    if (node === null) return;
    (rounds[depth] ??= []).push(node.val);
    collect(node.left, depth + 1);
    collect(node.right, depth + 1);
  }
  collect(root, 0);
  return rounds.reverse();
}
