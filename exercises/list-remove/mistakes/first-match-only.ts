// You stop after removing one node. The value can be in the list many times, and all of those nodes must go.
export function removeElements(head: ListNode | null, val: number): ListNode | null {
  const dummy = new ListNode(val, head);
  let node = dummy;
  while (node.next !== null) {
    if (node.next.val === val) {
      node.next = node.next.next;
      break;
    }
    node = node.next;
  }
  return dummy.next;
}
