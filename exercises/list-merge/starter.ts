export function mergeTwoLists(a: ListNode | null, b: ListNode | null): ListNode | null {
  // Your code here.
  return null;
}
