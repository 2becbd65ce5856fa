// Your answer begins with one node too many: the helper that you hung the others from. Where does the real list begin?
export function mergeTwoLists(a: ListNode | null, b: ListNode | null): ListNode | null {
  const start = new ListNode();
  let last = start;
  while (a !== null && b !== null) {
    if (a.val <= b.val) [last.next, a] = [a, a.next];
    else [last.next, b] = [b, b.next];
    last = last.next;
  }
  last.next = a ?? b;
  return start;
}
