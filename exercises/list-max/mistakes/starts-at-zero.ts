// When every value is negative, you return a number that is not in the list. If a "largest so far" starts at
// 0, or just above it, no negative value can beat it. What could it start at that is never too large?
export function maxValue(head: ListNode | null): number | null {
  if (head === null) return null;
  let largest = 0;
  for (let node = head; node !== null; node = node.next) {
    if (node.val > largest) largest = node.val;
  }
  return largest;
}
