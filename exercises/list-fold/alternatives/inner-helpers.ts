export function map<T, U>(head: ListNode<T> | null, f: (value: T) => U): ListNode<U> | null {
  const from = (node: ListNode<T> | null): ListNode<U> | null =>
    node && { val: f(node.val), next: from(node.next) };
  return from(head);
}

export function filter<T>(head: ListNode<T> | null, keep: (value: T) => boolean): ListNode<T> | null {
  function from(node: ListNode<T> | null): ListNode<T> | null {
    if (!node) return null;
    const isKept = keep(node.val);
    const rest = from(node.next);
    return isKept ? { val: node.val, next: rest } : rest;
  }
  return from(head);
}

export function fold<T, U>(head: ListNode<T> | null, f: (soFar: U, value: T) => U, initial: U): U {
  let soFar = initial;
  function visit(node: ListNode<T> | null): void {
    if (!node) return;
    soFar = f(soFar, node.val);
    visit(node.next);
  }
  visit(head);
  return soFar;
}
