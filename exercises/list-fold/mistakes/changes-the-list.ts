// `map` writes its results into the list that it was given. Where do you make new nodes?
export function map<T, U>(head: ListNode<T> | null, f: (value: T) => U): ListNode<U> | null {
  if (head === null) return null;
  const node = head as unknown as ListNode<U>;
  node.val = f(head.val);
  map(head.next, f);
  return node;
}

export function filter<T>(head: ListNode<T> | null, keep: (value: T) => boolean): ListNode<T> | null {
  if (head === null) return null;
  if (!keep(head.val)) return filter(head.next, keep);
  return new ListNode(head.val, filter(head.next, keep));
}

export function fold<T, U>(head: ListNode<T> | null, f: (soFar: U, value: T) => U, initial: U): U {
  if (head === null) return initial;
  return fold(head.next, f, f(initial, head.val));
}
