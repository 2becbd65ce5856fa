interface Key {
  name: string;
  part: number;
}

export function indexOf(head: ListNode<Key> | null, key: Key): number {
  if (!head) return -1;
  if (head.val.name === key.name && head.val.part === key.part) return 0;
  const inRest = indexOf(head.next, key);
  return inRest < 0 ? -1 : inRest + 1;
}
