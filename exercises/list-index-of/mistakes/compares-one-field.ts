// You accept a key that matches only half-way. A key has two fields, and two keys are the same only when both
// of them agree. What does your comparison need to see before it says yes?
interface Key {
  name: string;
  part: number;
}

export function indexOf(head: ListNode<Key> | null, key: Key): number {
  let index = 0;
  for (let node = head; node !== null; node = node.next) {
    if (node.val.name === key.name) return index;
    index++;
  }
  return -1;
}
