export function mergeTwoLists(a: ListNode | null, b: ListNode | null): ListNode | null {
  const start = new ListNode();
  let last = start;
  while (a !== null && b !== null) {
    // equivalent(<= to <): equal values may come in either order
    if (a.val <= b.val) {
      last.next = a;
      a = a.next;
    } else {
      last.next = b;
      b = b.next;
    }
    last = last.next;
  }
  last.next = a === null ? b : a;
  return start.next;
}
