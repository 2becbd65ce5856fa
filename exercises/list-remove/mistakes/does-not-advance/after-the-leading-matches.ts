export function removeElements(head: ListNode | null, val: number): ListNode | null {
  while (head !== null && head.val === val) head = head.next;
  const node = head;
  while (node !== null && node.next !== null) {
    if (node.next.val === val) node.next = node.next.next;
  }
  return head;
}
