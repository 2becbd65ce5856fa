export function mergeTwoLists(a: ListNode | null, b: ListNode | null): ListNode | null {
  if (!a || !b) return a ?? b;
  const [first, other] = a.val < b.val ? [a, b] : [b, a];
  first.next = mergeTwoLists(first.next, other);
  return first;
}
