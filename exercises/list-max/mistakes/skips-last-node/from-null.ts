export function maxValue(head: ListNode | null): number | null {
  if (head === null) return null;
  let largest = null;
  for (let node = head; node.next !== null; node = node.next) {
    if (largest === null || node.val > largest) largest = node.val;
  }
  return largest;
}
