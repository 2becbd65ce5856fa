// Your list has one node too many, and it holds 0. A node made with no value holds 0: is a dummy node, or one
// made ready for a digit that never came, still in the list?
export function toDigitList(n: number): ListNode {
  const dummy = new ListNode();
  let last = dummy;
  let rest = n;
  do {
    last.next = new ListNode(rest % 10);
    last = last.next;
    rest = Math.floor(rest / 10);
  } while (rest > 0);
  return dummy;
}
