// Your lines are in the right order, but deeper nodes are not indented further. A call knows only what it is given.
// How does the call for a child learn that it is one level deeper than its parent?
export function outline(root: NaryNode | null): string {
  return root === null ? '' : branch(root);
}

function branch(node: NaryNode, level = 0): string {
  let text = `${'\t'.repeat(level)}${node.val}\n`;
  for (const child of node.children) text += branch(child);
  return text;
}
