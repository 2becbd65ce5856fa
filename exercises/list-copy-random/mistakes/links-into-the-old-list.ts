// The `random` links of your copy lead to nodes of the old list. Given an old node, how could you find its copy?
export function copyRandomList(head: RandomNode | null): RandomNode | null {
  return head && new RandomNode(head.val, copyRandomList(head.next), head.random);
}
