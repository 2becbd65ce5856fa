// You sort the digits one by one, which tears the pairs apart. The things to sort are two-digit numbers:
// compare two nodes at a time, and move them together.
export function sortPairs(head: ListNode | null): ListNode | null {
  const nodes: ListNode[] = [];
  for (let node = head; node; node = node.next) nodes.push(node);
  nodes.sort((a, b) => a.val - b.val);
  nodes.forEach((node, index) => {
    node.next = nodes[index + 1] ?? null;
  });
  return nodes[0] ?? null;
}
