// You go through each node's children from right to left. If you keep them on a stack, remember that the one which
// goes on last comes off first.
export function* depthFirst(root: NaryNode | null): Iterable<number> {
  const stack = root ? [root] : [];
  while (stack.length > 0) {
    const { val, children } = stack.pop()!;
    for (const child of children) stack.push(child);
    yield val;
  }
}
