export function detectCycle(head: ListNode | null): ListNode | null {
  // Your code here.
  return null;
}
