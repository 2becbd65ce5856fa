export function reverseList(head: ListNode | null): ListNode | null {
  // Your code here.
  return head;
}
