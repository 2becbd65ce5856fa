export function setHeights(root: TrieNode): void {
  // Your code here.
}
