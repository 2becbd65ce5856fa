// Your lines drift to the right and do not come back, as if each node started from wherever the one before it
// left off. All the children of one node should be given the same level.
export function outline(root: NaryNode | null): string {
  let text = '';
  let level = 0;
  function visit(node: NaryNode): void {
    text += `${'\t'.repeat(level)}${node.val}\n`;
    level++;
    for (const child of node.children) visit(child);
  }
  if (root !== null) visit(root);
  return text;
}
