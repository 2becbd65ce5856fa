export function detectCycle(head: ListNode | null): ListNode | null {
  for (let node = head, index = 0; node; node = node.next, index++) {
    let firstIndex = 0;
    for (let earlier = head; earlier !== node; earlier = earlier!.next) firstIndex++;
    if (firstIndex < index) return node;
  }
  return null;
}
