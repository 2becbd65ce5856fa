export function sortPairs(head: ListNode | null): ListNode | null {
  const pairs: ListNode[] = [];
  for (let tens = head; tens !== null; tens = tens.next!.next) pairs.push(tens);
  pairs.sort((a, b) => a.val - b.val || a.next!.val - b.next!.val);

  let sorted: ListNode | null = null;
  for (const tens of pairs.reverse()) {
    tens.next!.next = sorted;
    sorted = tens;
  }
  return sorted;
}
