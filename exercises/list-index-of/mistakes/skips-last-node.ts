// You miss a match in the last node. That node's next is null, but it still has a key to look at. Does your
// code stop at the last node, or after it?
interface Key {
  name: string;
  part: number;
}

export function indexOf(head: ListNode<Key> | null, key: Key): number {
  let index = 0;
  for (let node = head; node !== null && node.next !== null; node = node.next) {
    if (node.val.name === key.name && node.val.part === key.part) return index;
    index++;
  }
  return -1;
}
