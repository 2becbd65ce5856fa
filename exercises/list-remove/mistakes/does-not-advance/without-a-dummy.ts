export function removeElements(head: ListNode | null, val: number): ListNode | null {
  const node = head;
  while (node !== null && node.next !== null) {
    if (node.next.val === val) node.next = node.next.next;
  }
  return head;
}
