// Small numbers work, but very large ones do not. Bit operators such as |, ~ and >> first cut a number down
// to 32 bits, and n can be far larger than that. Round in another way.
export function toDigitList(n: number): ListNode {
  const dummy = new ListNode();
  let last = dummy;
  let rest = n;
  do {
    last.next = new ListNode(rest % 10);
    last = last.next;
    rest = (rest / 10) | 0;
  } while (rest > 0);
  return dummy.next!;
}
