export function breadthFirst(root: NaryNode | null): Iterable<number> {
  return {
    [Symbol.iterator]() {
      const waiting = root ? [root] : [];
      return {
        next(): IteratorResult<number> {
          const node = waiting.shift();
          if (!node) return { done: true, value: undefined };
          for (const child of node.children) waiting.push(child);
          return { done: false, value: node.val };
        },
      };
    },
  };
}
