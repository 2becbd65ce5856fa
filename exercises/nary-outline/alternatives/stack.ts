export function outline(root: NaryNode | null): string {
  const lines: string[] = [];
  const stack = root ? [{ node: root, indent: '' }] : [];
  while (stack.length > 0) {
    const { node, indent } = stack.pop()!;
    lines.push(`${indent}${node.val}\n`);
    for (const child of [...node.children].reverse()) stack.push({ node: child, indent: `${indent}\t` });
  }
  return lines.join('');
}
