export function sortPairs(head: ListNode | null): ListNode | null {
  const dummy = new ListNode();
  let pair = head;
  while (pair) {
    const rest: ListNode | null = pair.next!.next;
    let before = dummy;
    while (before.next && before.next.val < pair.val) before = before.next.next!;
    pair.next!.next = before.next;
    before.next = pair;
    pair = rest;
  }
  return dummy.next;
}
