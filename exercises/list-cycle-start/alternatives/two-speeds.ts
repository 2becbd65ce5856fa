export function detectCycle(head: ListNode | null): ListNode | null {
  let [slow, fast] = [head, head];
  do {
    if (!fast?.next) return null;
    [slow, fast] = [slow!.next, fast.next.next];
  } while (slow !== fast);
  // The start of the cycle is as far on from here as it is from the head.
  for (slow = head; slow !== fast; slow = slow!.next) fast = fast!.next;
  return slow;
}
