// When several nodes match, you give the position of the last one. The first match is the answer, so there is
// no need to look any further.
interface Key {
  name: string;
  part: number;
}

export function indexOf(head: ListNode<Key> | null, key: Key): number {
  let index = 0;
  let found = -1;
  for (let node = head; node !== null; node = node.next) {
    if (node.val.name === key.name && node.val.part === key.part) found = index;
    index++;
  }
  return found;
}
