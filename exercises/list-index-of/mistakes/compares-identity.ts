// You never find the key, even when it is there. Look at what you compare: between two objects, === asks
// whether they are one and the same object, not whether they hold the same things.
interface Key {
  name: string;
  part: number;
}

export function indexOf(head: ListNode<Key> | null, key: Key): number {
  let index = 0;
  for (let node = head; node !== null; node = node.next) {
    if (node.val === key) return index;
    index++;
  }
  return -1;
}
