export function* depthFirst(root: NaryNode | null): Iterable<number> {
  const stack = root ? [root] : [];
  while (stack.length > 0) {
    const { val, children } = stack.pop()!;
    for (let index = children.length - 1; index >= 0; index--) stack.push(children[index]);
    yield val;
  }
}
