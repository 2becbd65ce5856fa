// The digits are in the right order, but they are in new nodes. This task asks for the very nodes that you
// were given: sort the nodes themselves, and link them up again.
export function sortPairs(head: ListNode | null): ListNode | null {
  const numbers: number[] = [];
  for (let tens = head; tens; tens = tens.next.next) numbers.push(tens.val * 10 + tens.next.val);
  const digits = numbers.sort((a, b) => a - b).flatMap((n) => [Math.floor(n / 10), n % 10]);
  return digits.reduceRight((next, digit) => new ListNode(digit, next), null);
}
