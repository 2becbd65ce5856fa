// On some lists your code never ends. Follow each way through it, for a node that matches and for one that
// does not: does every one of them bring you nearer to the end of the list?
export function removeElements(head: ListNode | null, val: number): ListNode | null {
  const dummy = new ListNode(val, head);
  const node = dummy;
  while (node.next !== null) {
    if (node.next.val === val) node.next = node.next.next;
  }
  return dummy.next;
}
