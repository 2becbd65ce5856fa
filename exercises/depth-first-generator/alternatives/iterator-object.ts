export function depthFirst(root: NaryNode | null): IterableIterator<number> {
  let waiting = root ? [{ ...root }] : [];
  return {
    [Symbol.iterator]() {
      return this;
    },
    next() {
      if (waiting.length === 0) return { done: true, value: undefined };
      const [node, ...later] = waiting;
      waiting = [...node.children.map((child) => ({ ...child })), ...later];
      return { done: false, value: node.val };
    },
  };
}
