export function mergeTwoLists(a: ListNode | null, b: ListNode | null): ListNode | null {
  const nodes: ListNode[] = [];
  for (const head of [a, b]) for (let node = head; node; node = node.next) nodes.push(node);
  nodes.sort((one, other) => one.val - other.val);
  nodes.forEach((node, at) => (node.next = nodes[at + 1] ?? null));
  return nodes[0] ?? null;
}
