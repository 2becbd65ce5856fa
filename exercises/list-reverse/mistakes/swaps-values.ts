// The values are in the right order, but you changed what the given nodes hold, or replaced some of them.
// Every node must stay in the list with its own value. Change only the next links.
export function reverseList(head: ListNode | null): ListNode | null {
  const values: number[] = [];
  for (let node = head; node; node = node.next) values.push(node.val);
  for (let node = head; node; node = node.next) node.val = values.pop()!;
  return head;
}
