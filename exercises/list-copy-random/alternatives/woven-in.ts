export function copyRandomList(head: RandomNode | null): RandomNode | null {
  // For a while, each copy stands right after its original.
  for (let node = head; node; node = node.next.next) node.next = new RandomNode(node.val, node.next);
  for (let node = head; node; node = node.next!.next) node.next!.random = node.random?.next ?? null;
  const first = head?.next ?? null;
  for (let node = head; node; node = node.next) {
    const copy = node.next!;
    node.next = copy.next;
    copy.next = copy.next?.next ?? null;
  }
  return first;
}
