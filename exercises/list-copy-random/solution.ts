export function copyRandomList(head: RandomNode | null): RandomNode | null {
  const copies = new Map<RandomNode, RandomNode>();
  const copyOf = (node: RandomNode | null): RandomNode | null => node && copies.get(node)!;
  for (let node = head; node !== null; node = node.next) copies.set(node, new RandomNode(node.val));
  for (const [node, copy] of copies) {
    copy.next = copyOf(node.next);
    copy.random = copyOf(node.random);
  }
  return copyOf(head);
}
