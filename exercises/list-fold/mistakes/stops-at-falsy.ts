// A value of 0 or an empty string is taken for the end of the list. What is it that ends a list?
export function map<T, U>(head: ListNode<T> | null, f: (value: T) => U): ListNode<U> | null {
  if (!head?.val) return null;
  return new ListNode(f(head.val), map(head.next, f));
}

export function filter<T>(head: ListNode<T> | null, keep: (value: T) => boolean): ListNode<T> | null {
  if (!head?.val) return null;
  if (!keep(head.val)) return filter(head.next, keep);
  return new ListNode(head.val, filter(head.next, keep));
}

export function fold<T, U>(head: ListNode<T> | null, f: (soFar: U, value: T) => U, initial: U): U {
  if (!head?.val) return initial;
  return fold(head.next, f, f(initial, head.val));
}
