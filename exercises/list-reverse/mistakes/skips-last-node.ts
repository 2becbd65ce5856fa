// The old last node is missing from your answer, where it should be the first. Look at when you stop: a node
// whose next is null still has to be turned round.
export function reverseList(head: ListNode | null): ListNode | null {
  let reversed: ListNode | null = null;
  let node = head;
  while (node !== null && node.next !== null) {
    const rest: ListNode | null = node.next;
    node.next = reversed;
    reversed = node;
    node = rest;
  }
  return reversed;
}
