interface Key {
  name: string;
  part: number;
}

export function indexOf(head: ListNode<Key> | null, key: Key): number {
  const keys: Key[] = [];
  for (let node = head; node; node = node.next) keys.push(node.val);
  return keys.findIndex(({ name, part }) => name === key.name && part === key.part);
}
