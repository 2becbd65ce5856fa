// You find the right node, but your position is one too high. The first node is at position 0.
interface Key {
  name: string;
  part: number;
}

export function indexOf(head: ListNode<Key> | null, key: Key): number {
  let index = 1;
  for (let node = head; node !== null; node = node.next) {
    if (node.val.name === key.name && node.val.part === key.part) return index;
    index++;
  }
  return -1;
}
