function* valuesFrom(head: ListNode | null): Generator<number> {
  for (let node = head; node; node = node.next) yield node.val;
}

export function maxValue(head: ListNode | null): number | null {
  return head && Math.max(...valuesFrom(head));
}
