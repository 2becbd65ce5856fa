// The values are in the right order, but in new nodes. Link the nodes that you were given to each other.
export function mergeTwoLists(a: ListNode | null, b: ListNode | null): ListNode | null {
  if (a === null && b === null) return null;
  if (b === null || (a !== null && a.val <= b.val)) return new ListNode(a.val, mergeTwoLists(a.next, b));
  return new ListNode(b.val, mergeTwoLists(a, b.next));
}
