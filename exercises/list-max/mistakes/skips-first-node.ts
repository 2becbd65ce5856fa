// You miss the largest value when it is in the first node. Check that you look at head's own value before you
// move on to the next node.
export function maxValue(head: ListNode | null): number | null {
  if (head === null) return null;
  let largest = -Infinity;
  for (let node = head.next; node !== null; node = node.next) {
    if (node.val > largest) largest = node.val;
  }
  return largest;
}
