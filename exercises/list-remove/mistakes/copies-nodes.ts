// The values are right, but they are in new nodes. This task asks for the nodes that you were given: link
// past those that must go, and keep the others.
export function removeElements(head: ListNode | null, val: number): ListNode | null {
  if (head === null) return null;
  const rest = removeElements(head.next, val);
  return head.val === val ? rest : new ListNode(head.val, rest);
}
