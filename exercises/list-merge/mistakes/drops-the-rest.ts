// Your answer stops when one list runs out. What becomes of the nodes that are left in the other?
export function mergeTwoLists(a: ListNode | null, b: ListNode | null): ListNode | null {
  const start = new ListNode();
  let last = start;
  while (a !== null && b !== null) {
    if (a.val <= b.val) [last.next, a] = [a, a.next];
    else [last.next, b] = [b, b.next];
    last = last.next;
  }
  return start.next;
}
