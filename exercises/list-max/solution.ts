export function maxValue(head: ListNode | null): number | null {
  if (head === null) return null;
  let largest = head.val;
  for (let node = head.next; node !== null; node = node.next) {
    largest = Math.max(largest, node.val);
  }
  return largest;
}
