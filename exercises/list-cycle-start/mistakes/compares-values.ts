// You take a value that you have seen before for a node that you have seen before. Two different nodes can hold the same value.
export function detectCycle(head: ListNode | null): ListNode | null {
  const seen = new Set<number>();
  for (let node = head; node !== null; node = node.next) {
    if (seen.has(node.val)) return node;
    seen.add(node.val);
  }
  return null;
}
