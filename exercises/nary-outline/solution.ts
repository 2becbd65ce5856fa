export function outline(root: NaryNode | null): string {
  return root === null ? '' : branch(root, 0);
}

function branch(node: NaryNode, level: number): string {
  let text = `${'\t'.repeat(level)}${node.val}\n`;
  for (const child of node.children) text += branch(child, level + 1);
  return text;
}
