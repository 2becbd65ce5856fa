// Your copy is right, but the old list is not as it was. Put back each link that you changed on the way.
export function copyRandomList(head: RandomNode | null): RandomNode | null {
  for (let node = head; node; node = node.next.next) node.next = new RandomNode(node.val, node.next);
  for (let node = head; node; node = node.next.next) node.next.random = node.random?.next ?? null;
  const first = head?.next ?? null;
  for (let copy = first; copy; copy = copy.next) copy.next = copy.next?.next ?? null;
  return first;
}
