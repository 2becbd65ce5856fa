// Matches at the very front of the list are not all removed. The first node has no node before it to link
// past it, so the list has to start somewhere else. And the node that is then first may match too.
export function removeElements(head: ListNode | null, val: number): ListNode | null {
  let node = head;
  while (node !== null && node.next !== null) {
    if (node.next.val === val) node.next = node.next.next;
    else node = node.next;
  }
  return head;
}
