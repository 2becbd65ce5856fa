export function words(root: TrieNode): string[] {
  const queue = [{ node: root, prefix: '' }];
  for (const { node, prefix } of queue) {
    node.children.forEach((child, letter) => queue.push({ node: child, prefix: prefix + letter }));
  }
  return queue.filter(({ node }) => node.isWord).map(({ prefix }) => prefix);
}
