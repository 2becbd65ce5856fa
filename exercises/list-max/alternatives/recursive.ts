export function maxValue(head: ListNode | null): number | null {
  if (!head) return null;
  const rest = maxValue(head.next);
  return rest !== null && rest > head.val ? rest : head.val;
}
