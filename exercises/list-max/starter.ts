export function maxValue(head: ListNode | null): number | null {
  // Your code here.
  return null;
}
