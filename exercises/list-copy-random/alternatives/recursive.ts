export function copyRandomList(
  head: RandomNode | null,
  copies = new Map<RandomNode, RandomNode>(),
): RandomNode | null {
  if (head === null) return null;
  if (copies.has(head)) return copies.get(head)!;
  const copy = new RandomNode(head.val);
  copies.set(head, copy);
  copy.next = copyRandomList(head.next, copies);
  copy.random = copyRandomList(head.random, copies);
  return copy;
}
