// You find the copy of a node by its value, but several nodes can hold the same value. What tells them apart?
export function copyRandomList(head: RandomNode | null): RandomNode | null {
  const byValue = new Map<number, RandomNode>();
  function copy(node: RandomNode | null): RandomNode | null {
    if (node === null) return null;
    const made = new RandomNode(node.val);
    byValue.set(node.val, made);
    made.next = copy(node.next);
    made.random = node.random && byValue.get(node.random.val)!;
    return made;
  }
  return copy(head);
}
