// Your list never ends: following next goes round in a circle. The pair that is now last used to have another
// pair after it. Where does its second node still point?
export function sortPairs(head: ListNode | null): ListNode | null {
  const pairs: ListNode[] = [];
  for (let tens = head; tens !== null; tens = tens.next!.next) pairs.push(tens);
  pairs.sort((a, b) => a.val - b.val || a.next!.val - b.next!.val);

  for (let at = 1; at < pairs.length; at++) pairs[at - 1].next.next = pairs[at];
  return pairs[0] ?? null;
}
