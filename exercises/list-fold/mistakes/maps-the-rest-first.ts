// `map` gives the right list, but calls `f` from the last value to the first. Which comes first, `f` or the recursive call?
export function map<T, U>(head: ListNode<T> | null, f: (value: T) => U): ListNode<U> | null {
  if (head === null) return null;
  const rest = map(head.next, f);
  return new ListNode(f(head.val), rest);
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
