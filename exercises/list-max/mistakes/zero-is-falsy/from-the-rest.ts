export function maxValue(head: ListNode | null): number | null {
  if (head === null) return null;
  const rest = maxValue(head.next);
  return rest ? Math.max(head.val, rest) : head.val;
}
