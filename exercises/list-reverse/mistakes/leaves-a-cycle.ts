// Your list never ends: following next goes round in a circle. The node that was first is now the last. Where
// does its next still point, and where should the next of a last node point?
export function reverseList(head: ListNode | null): ListNode | null {
  if (head === null || head.next === null) return head;
  const newHead = reverseList(head.next);
  head.next.next = head;
  return newHead;
}
