export function toDigitList(n: number): ListNode {
  // Your code here.
  return new ListNode();
}
