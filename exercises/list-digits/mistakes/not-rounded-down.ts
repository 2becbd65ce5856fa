// Your list has fractions in it. In TypeScript, dividing does not drop the remainder: 342 / 10 is 34.2, not
// 34.
export function toDigitList(n: number): ListNode {
  const dummy = new ListNode();
  let last = dummy;
  let rest = n;
  do {
    last.next = new ListNode(rest % 10);
    last = last.next;
    rest = rest / 10;
  } while (rest >= 1);
  return dummy.next!;
}
