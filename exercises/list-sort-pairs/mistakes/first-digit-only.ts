// Your pairs are in order of their first digit, but numbers such as 58 and 51, which share it, can be the
// wrong way round. Both nodes of a pair count when you compare.
export function sortPairs(head: ListNode | null): ListNode | null {
  const pairs: ListNode[] = [];
  for (let tens = head; tens !== null; tens = tens.next!.next) pairs.push(tens);
  pairs.sort((a, b) => a.val - b.val);

  let sorted: ListNode | null = null;
  for (const tens of pairs.reverse()) {
    tens.next!.next = sorted;
    sorted = tens;
  }
  return sorted;
}
