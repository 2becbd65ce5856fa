// You take two nodes that hold the same value for one node. Compare the nodes themselves.
export function getIntersectionNode(a: ListNode | null, b: ListNode | null): ListNode | null {
  const inA = new Set<number>();
  for (let node = a; node !== null; node = node.next) inA.add(node.val);
  let node = b;
  while (node !== null && !inA.has(node.val)) node = node.next;
  return node;
}
