// A 0 in the list gets lost. In a condition, 0 counts as false just as null does, so a test for "nothing
// found yet" also throws away a 0 that was found.
export function maxValue(head: ListNode | null): number | null {
  if (head === null) return null;
  let largest = null;
  for (let node = head; node !== null; node = node.next) {
    if (!largest || node.val > largest) largest = node.val;
  }
  return largest;
}
