export function toDigitList(n: number): ListNode {
  const nodes: ListNode[] = [];
  for (; n > 0; n = Math.floor(n / 10)) nodes.push(new ListNode(n % 10));
  for (let index = 1; index < nodes.length; index++) nodes[index - 1].next = nodes[index];
  return nodes[0];
}
