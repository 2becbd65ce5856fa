// You find the node only when it is equally far from both heads. What if one list is longer than the other?
export function getIntersectionNode(a: ListNode | null, b: ListNode | null): ListNode | null {
  while (a !== null && b !== null) {
    if (a === b) return a;
    [a, b] = [a.next, b.next];
  }
  return null;
}
