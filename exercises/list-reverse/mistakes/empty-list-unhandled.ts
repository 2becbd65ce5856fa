// Your code fails only on the empty list. There, head is null, and null has no next to read.
export function reverseList(head: ListNode | null): ListNode | null {
  if (head.next === null) return head;
  const newHead = reverseList(head.next);
  head.next.next = head;
  head.next = null;
  return newHead;
}
