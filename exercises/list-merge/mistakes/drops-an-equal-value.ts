// When both lists have the same value in front, only one of the two nodes reaches your answer. It needs both.
export function mergeTwoLists(a: ListNode | null, b: ListNode | null): ListNode | null {
  if (a === null || b === null) return a ?? b;
  if (a.val === b.val) return mergeTwoLists(a, b.next);
  if (a.val < b.val) {
    a.next = mergeTwoLists(a.next, b);
    return a;
  }
  b.next = mergeTwoLists(a, b.next);
  return b;
}
