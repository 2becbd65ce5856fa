// You miss the largest value when it is in the last node. That node's next is null, but it still has a value
// to look at. Does your code stop at the last node, or after it?
export function maxValue(head: ListNode | null): number | null {
  if (head === null) return null;
  let largest = head.val;
  for (let node = head; node.next !== null; node = node.next) {
    if (node.val > largest) largest = node.val;
  }
  return largest;
}
