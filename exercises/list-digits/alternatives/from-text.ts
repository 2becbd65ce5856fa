export function toDigitList(n: number): ListNode {
  let head: ListNode | null = null;
  for (const digit of String(n)) head = new ListNode(Number(digit), head);
  return head!;
}
