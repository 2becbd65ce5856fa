export function toDigitList(n: number): ListNode {
  return n === 0 ? new ListNode() : new ListNode(n % 10, toDigitList(Math.floor(n / 10)));
}
