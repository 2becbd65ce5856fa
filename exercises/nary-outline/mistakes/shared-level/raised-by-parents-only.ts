export function outline(root: NaryNode | null): string {
  let text = '';
  let level = 0;
  function visit(node: NaryNode): void {
    text += `${'\t'.repeat(level)}${node.val}\n`;
    if (node.children.length > 0) level++;
    for (const child of node.children) visit(child);
  }
  if (root !== null) visit(root);
  return text;
}
