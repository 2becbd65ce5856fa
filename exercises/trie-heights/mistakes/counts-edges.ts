// Every height is one too small: you count the links on the way down, and the task counts the nodes, the node
// itself included. What is the height of a node with no children?
export function setHeights(root: TrieNode): void {
  let tallestChild = -1;
  for (const child of root.children.values()) {
    setHeights(child);
    tallestChild = Math.max(tallestChild, child.height);
  }
  root.height = tallestChild + 1;
}
