export function toDigitList(n: number): ListNode {
  return n < 10 ? new ListNode(n % 10) : new ListNode(n % 10, toDigitList((n / 10) | 0));
}
