export function toDigitList(n: number): ListNode {
  const rest = ~~(n / 10);
  return new ListNode(n % 10, rest === 0 ? null : toDigitList(rest));
}
