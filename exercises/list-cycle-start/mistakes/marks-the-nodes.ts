// You find the right node, but leave the list changed. Keep what you know about the nodes outside them.
export function detectCycle(head: ListNode | null): ListNode | null {
  let node = head;
  while (node !== null && !node.seen) {
    node.seen = true;
    node = node.next;
  }
  return node;
}
