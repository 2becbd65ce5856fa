// For 0 you return no list at all. Your code stops as soon as nothing is left of the number, and for 0 that
// is before the first node is made. Every number has at least one digit.
export function toDigitList(n: number): ListNode {
  const dummy = new ListNode();
  let last = dummy;
  while (n > 0) {
    last.next = new ListNode(n % 10);
    last = last.next;
    n = Math.floor(n / 10);
  }
  return dummy.next;
}
