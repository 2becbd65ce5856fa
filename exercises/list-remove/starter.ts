export function removeElements(head: ListNode | null, val: number): ListNode | null {
  let previous: ListNode | null = null;
  let node = head;
  while (node !== null) {
    if (node.val === val) {
      if (previous === null) head = node.next;
      else previous.next = node.next;
    } else {
      previous = node;
      node = node.next;
    }
  }
  return head;
}
