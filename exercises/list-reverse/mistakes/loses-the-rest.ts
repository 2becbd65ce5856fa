// Only the old first node is left in your answer. Once you change a node's next, that link no longer leads to
// the rest of the list: do you still have another way to get there? And is the node that you return the one
// that is now at the front?
export function reverseList(head: ListNode | null): ListNode | null {
  let reversed: ListNode | null = null;
  let node = head;
  while (node !== null) {
    node.next = reversed;
    reversed = node;
    node = node.next;
  }
  return reversed;
}
