export function maxValue(head: ListNode | null): number | null {
  if (head === null) return null;
  let largest = Number.MIN_VALUE;
  for (let node = head; node !== null; node = node.next) {
    if (node.val > largest) largest = node.val;
  }
  return largest;
}
