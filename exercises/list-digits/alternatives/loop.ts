export function toDigitList(n: number): ListNode {
  const dummy = new ListNode();
  let last = dummy;
  let rest = n;
  do {
    last.next = new ListNode(rest % 10);
    last = last.next;
    rest = Math.floor(rest / 10);
  } while (rest > 0);
  return dummy.next!;
}
