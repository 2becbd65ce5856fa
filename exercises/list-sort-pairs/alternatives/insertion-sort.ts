const numberAt = (tens: ListNode): number => tens.val * 10 + tens.next!.val;

export function sortPairs(head: ListNode | null): ListNode | null {
  const dummy = new ListNode();
  let pair = head;
  while (pair) {
    const rest: ListNode | null = pair.next!.next;
    let before = dummy;
    while (before.next && numberAt(before.next) < numberAt(pair)) before = before.next.next!;
    pair.next!.next = before.next;
    before.next = pair;
    pair = rest;
  }
  return dummy.next;
}
