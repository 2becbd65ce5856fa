export function sortPairs(head: ListNode | null): ListNode | null {
  const pairs: ListNode[] = [];
  for (let tens = head; tens !== null; tens = tens.next!.next) pairs.push(tens);
  for (let at = 0; at < pairs.length; at++) {
    let least = at;
    for (let other = at + 1; other < pairs.length; other++) {
      if (pairs[other].val < pairs[least].val) least = other;
    }
    [pairs[at], pairs[least]] = [pairs[least], pairs[at]];
  }

  let sorted: ListNode | null = null;
  for (const tens of pairs.reverse()) {
    tens.next!.next = sorted;
    sorted = tens;
  }
  return sorted;
}
