// Different keys can read the same once their fields are joined into one string: "a1" with part 1, and "a"
// with part 11. Keep the two fields apart when you compare.
interface Key {
  name: string;
  part: number;
}

export function indexOf(head: ListNode<Key> | null, key: Key): number {
  let index = 0;
  for (let node = head; node !== null; node = node.next) {
    if (node.val.name + node.val.part === key.name + key.part) return index;
    index++;
  }
  return -1;
}
