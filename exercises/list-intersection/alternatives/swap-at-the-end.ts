export function getIntersectionNode(a: ListNode | null, b: ListNode | null): ListNode | null {
  // Each walks its own list and then the other, so both have equally far to go.
  let [one, other] = [a, b];
  while (one !== other) [one, other] = [one ? one.next : b, other ? other.next : a];
  return one;
}
