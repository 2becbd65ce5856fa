export function removeElements(head: ListNode | null, val: number): ListNode | null {
  let previous: ListNode | null = null;
  const node = head;
  while (node !== null) {
    if (node.val === val) {
      if (previous === null) head = node.next;
      else previous.next = node.next;
    } else {
      previous = node;
    }
  }
  return head;
}
