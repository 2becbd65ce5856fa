// You miss it when the lists share only their last node. Does your loop look at a node that has no `next`?
export function getIntersectionNode(a: ListNode | null, b: ListNode | null): ListNode | null {
  const inA = new Set<ListNode>();
  for (let node = a; node.next !== null; node = node.next) inA.add(node);
  let node = b;
  while (node !== null && !inA.has(node)) node = node.next;
  return node;
}
