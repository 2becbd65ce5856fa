export function removeElements(head: ListNode | null, val: number): ListNode | null {
  const dummy = new ListNode(val, head);
  let node = dummy;
  while (node.next !== null) {
    if (node.next.val === val) node.next = node.next.next;
    node = node.next;
  }
  return dummy.next;
}
