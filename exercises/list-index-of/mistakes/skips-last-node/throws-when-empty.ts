interface Key {
  name: string;
  part: number;
}

export function indexOf(head: ListNode<Key> | null, key: Key): number {
  let index = 0;
  for (let node = head; node.next !== null; node = node.next) {
    if (node.val.name === key.name && node.val.part === key.part) return index;
    index++;
  }
  return -1;
}
