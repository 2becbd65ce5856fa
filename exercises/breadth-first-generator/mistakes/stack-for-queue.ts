// You dive down one branch before finishing a level, because you go on with the node that you found last. Breadth
// first needs the node that has waited longest. At which end do nodes join your list, and at which do they leave?
export function* breadthFirst(root: NaryNode | null): Iterable<number> {
  const waiting = root === null ? [] : [root];
  while (waiting.length > 0) {
    const node = waiting.pop()!;
    yield node.val;
    waiting.push(...node.children);
  }
}
