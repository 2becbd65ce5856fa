export function removeElements(head: ListNode | null, val: number): ListNode | null {
  if (head !== null && head.val === val) head = head.next;
  let node = head;
  while (node !== null && node.next !== null) {
    if (node.next.val === val) node.next = node.next.next;
    else node = node.next;
  }
  return head;
}
