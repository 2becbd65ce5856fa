export function words(root: TrieNode): string[] {
  const longer = [...root.children].flatMap(([letter, child]) =>
    words(child).map((ending) => letter + ending),
  );
  return root.isWord ? [...longer, ''] : longer;
}
