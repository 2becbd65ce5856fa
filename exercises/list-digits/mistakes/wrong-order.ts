// The digits are right, but they are the wrong way round: the ones must come first. Which digit do you get
// first, and at which end of the list do you add each new node?
export function toDigitList(n: number): ListNode {
  let head: ListNode | null = null;
  for (const digit of [...String(n)].reverse()) head = new ListNode(Number(digit), head);
  return head!;
}
