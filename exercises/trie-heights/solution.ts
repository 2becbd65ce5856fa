export function setHeights(root: TrieNode): void {
  let tallestChild = 0;
  for (const child of root.children.values()) {
    setHeights(child);
    tallestChild = Math.max(tallestChild, child.height);
  }
  root.height = tallestChild + 1;
}
