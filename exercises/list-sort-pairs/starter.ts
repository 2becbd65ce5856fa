export function sortPairs(head: ListNode | null): ListNode | null {
  // Your code here.
  return head;
}
