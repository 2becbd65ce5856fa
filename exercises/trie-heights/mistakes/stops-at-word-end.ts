// You treat the end of a word as the end of its branch. A longer word can go on from there, as "ivy" does from "i",
// and its nodes count too. What really makes a node a leaf?
export function setHeights(root: TrieNode): void {
  if (root.isWord) {
    root.height = 1;
    return;
  }
  let tallestChild = 0;
  for (const child of root.children.values()) {
    setHeights(child);
    tallestChild = Math.max(tallestChild, child.height);
  }
  root.height = tallestChild + 1;
}
