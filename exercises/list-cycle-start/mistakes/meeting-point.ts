// You return the node where the slow and the fast walker meet. It is on the cycle, but need not be where the cycle
// begins. Compare how far that beginning is from the meeting point, and from the head.
export function detectCycle(head: ListNode | null): ListNode | null {
  let [slow, fast] = [head, head];
  while (fast?.next) {
    [slow, fast] = [slow.next, fast.next.next];
    if (slow === fast) return slow;
  }
  return null;
}
