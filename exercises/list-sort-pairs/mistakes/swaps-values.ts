// The digits are in the right order, but you moved them from node to node. Every node must stay in the list
// with its own value. Change only the next links.
export function sortPairs(head: ListNode | null): ListNode | null {
  const numbers: number[] = [];
  for (let tens = head; tens; tens = tens.next.next) numbers.push(tens.val * 10 + tens.next.val);
  const digits = numbers.sort((a, b) => a - b).flatMap((n) => [Math.floor(n / 10), n % 10]);
  for (let node = head; node; node = node.next) node.val = digits.shift();
  return head;
}
