export function map<T, U>(head: ListNode<T> | null, f: (value: T) => U): ListNode<U> | null {
  // Your code here.
  return null;
}

export function filter<T>(head: ListNode<T> | null, keep: (value: T) => boolean): ListNode<T> | null {
  // Your code here.
  return null;
}

export function fold<T, U>(head: ListNode<T> | null, f: (soFar: U, value: T) => U, initial: U): U {
  // Your code here.
  return initial;
}
