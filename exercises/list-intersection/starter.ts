export function getIntersectionNode(a: ListNode | null, b: ListNode | null): ListNode | null {
  // Your code here.
  return null;
}
