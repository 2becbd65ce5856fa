// The values are in the right order, but they are in new nodes. This task asks for the very nodes that you
// were given, so it needs no copies: make each node point the other way.
export function reverseList(head: ListNode | null): ListNode | null {
  let reversed: ListNode | null = null;
  for (let node = head; node; node = node.next) reversed = new ListNode(node.val, reversed);
  return reversed;
}
