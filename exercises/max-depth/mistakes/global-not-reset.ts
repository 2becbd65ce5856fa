// Your first call is right, but later ones remember a depth from an earlier tree. A variable outside the function keeps
// its value from one call to the next. Where could each call get a fresh one?
let deepest = 0;

export function maxDepth(root: TreeNode | null): number {
  visit(root, 1);
  return deepest;
}

function visit(node: TreeNode | null, depth: number): void {
  if (node === null) return;
  deepest = Math.max(deepest, depth);
  visit(node.left, depth + 1);
  visit(node.right, depth + 1);
}
