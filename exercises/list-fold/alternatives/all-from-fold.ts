function reversed<T>(head: ListNode<T> | null): ListNode<T> | null {
  return fold<T, ListNode<T> | null>(head, (rest, value) => new ListNode(value, rest), null);
}

export function map<T, U>(head: ListNode<T> | null, f: (value: T) => U): ListNode<U> | null {
  return reversed(fold<T, ListNode<U> | null>(head, (rest, value) => new ListNode(f(value), rest), null));
}

export function filter<T>(head: ListNode<T> | null, keep: (value: T) => boolean): ListNode<T> | null {
  return reversed(
    fold<T, ListNode<T> | null>(
      head,
      (rest, value) => (keep(value) ? new ListNode(value, rest) : rest),
      null,
    ),
  );
}

export function fold<T, U>(head: ListNode<T> | null, f: (soFar: U, value: T) => U, initial: U): U {
  return head ? fold(head.next, f, f(initial, head.val)) : initial;
}
