const numberAt = (tens: ListNode): number => tens.val * 10 + tens.next!.val;

function merge(one: ListNode | null, other: ListNode | null): ListNode | null {
  if (!one || !other) return one ?? other;
  if (numberAt(other) < numberAt(one)) return merge(other, one);
  one.next!.next = merge(one.next!.next, other);
  return one;
}

export function sortPairs(head: ListNode | null): ListNode | null {
  if (!head?.next?.next) return head;
  let middle = head.next;
  for (let fast = middle.next?.next?.next; fast; fast = fast.next?.next?.next?.next)
    middle = middle.next!.next!;
  const back = middle.next;
  middle.next = null;
  return merge(sortPairs(head), sortPairs(back));
}
