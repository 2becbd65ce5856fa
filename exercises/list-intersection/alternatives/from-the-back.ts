function nodesOf(head: ListNode | null): ListNode[] {
  const nodes = [];
  for (let node = head; node; node = node.next) nodes.push(node);
  return nodes;
}

export function getIntersectionNode(a: ListNode | null, b: ListNode | null): ListNode | null {
  const [inA, inB] = [nodesOf(a), nodesOf(b)];
  let first: ListNode | null = null;
  while (inA.length > 0 && inA.at(-1) === inB.pop()) first = inA.pop()!;
  return first;
}
