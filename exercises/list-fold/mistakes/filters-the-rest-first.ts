// `filter` gives the right list, but calls `keep` from the last value to the first. Which comes first, `keep` or the recursive call?
export function map<T, U>(head: ListNode<T> | null, f: (value: T) => U): ListNode<U> | null {
  if (head === null) return null;
  return new ListNode(f(head.val), map(head.next, f));
}

export function filter<T>(head: ListNode<T> | null, keep: (value: T) => boolean): ListNode<T> | null {
  if (head === null) return null;
  const rest = filter(head.next, keep);
  return keep(head.val) ? new ListNode(head.val, rest) : rest;
}

export function fold<T, U>(head: ListNode<T> | null, f: (soFar: U, value: T) => U, initial: U): U {
  if (head === null) return initial;
  return fold(head.next, f, f(initial, head.val));
}
