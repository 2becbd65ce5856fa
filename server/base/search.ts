function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The items whose fields hold every word of the search, whatever its case and accents. */
export function findMatches<T>(items: T[], search: string, fieldsOf: (item: T) => (string | null)[]): T[] {
  const words = folded(search)
    .split(/[\s,]+/)
    .filter(Boolean);
  if (words.length === 0) return items;
  return items.filter((item) => {
    const text = folded(fieldsOf(item).join(' '));
    return words.every((word) => text.includes(word));
  });
}
