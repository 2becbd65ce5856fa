export function detectCycle(head: ListNode | null): ListNode | null {
  const seen = new Set<ListNode>();
  let node = head;
  while (node !== null && !seen.has(node)) {
    seen.add(node);
    node = node.next;
  }
  return node;
}
