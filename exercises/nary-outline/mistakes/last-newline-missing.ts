// Only the very end of your text is wrong. A newline ends every line, the last one too; it does not just stand
// between two lines.
export function outline(root: NaryNode | null): string {
  return root === null ? '' : branch(root, 0).trimEnd();
}

function branch(node: NaryNode, level: number): string {
  let text = `${'\t'.repeat(level)}${node.val}\n`;
  for (const child of node.children) text += branch(child, level + 1);
  return text;
}
