export function getIntersectionNode(a: ListNode | null, b: ListNode | null): ListNode | null {
  const inA = new Set<ListNode>();
  for (let node = a; node !== null; node = node.next) inA.add(node);
  let node = b;
  while (node !== null && !inA.has(node)) node = node.next;
  return node;
}
