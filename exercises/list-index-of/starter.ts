interface Key {
  name: string;
  part: number;
}

export function indexOf(head: ListNode<Key> | null, key: Key): number {
  let index = 0;
  for (let node = head; node !== null; node = node.next) {
    if (matches(node.val, key)) return index;
    index++;
  }
  return -1;
}

function matches(one: Key, other: Key): boolean {
  return one === other;
}
