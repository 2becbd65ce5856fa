export function reverseList(head: ListNode | null): ListNode | null {
  const stack: ListNode[] = [];
  for (let node = head; node; node = node.next) stack.push(node);
  const dummy = new ListNode();
  let last = dummy;
  while (stack.length > 0) {
    last.next = stack.pop()!;
    last = last.next;
  }
  last.next = null;
  return dummy.next;
}
