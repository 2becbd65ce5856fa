function linesOf(node: NaryNode): string[] {
  return [`${node.val}\n`, ...node.children.flatMap(linesOf).map((line) => `\t${line}`)];
}

export function outline(root: NaryNode | null): string {
  return root ? linesOf(root).join('') : '';
}
