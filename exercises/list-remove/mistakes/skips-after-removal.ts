// When two matches are side by side, the second one stays. After a removal, another node slides into the gap,
// and it has not been checked yet. Should you move on in that turn of the loop?
export function removeElements(head: ListNode | null, val: number): ListNode | null {
  const dummy = new ListNode(val, head);
  let node = dummy;
  while (node !== null && node.next !== null) {
    if (node.next.val === val) node.next = node.next.next;
    node = node.next;
  }
  return dummy.next;
}
