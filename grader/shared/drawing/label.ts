const longestLabel = 20;

/** Controls, direction marks and halves of surrogate pairs: they would drive a terminal or not show at all. */
const unprintable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\uFFFE\uFFFF]/gu;

/** A label comes from a student's program, so it is made short and harmless. */
export function printable(text: string): string {
  const escaped = text
    .slice(0, 2 * longestLabel + 2)
    .replace(unprintable, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const characters = [...escaped];
  return characters.length > longestLabel ? `${characters.slice(0, longestLabel - 1).join('')}…` : escaped;
}

export function describeNonNode(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  return printable(typeof value === 'string' ? `"${value}"` : String(value));
}

/** In pixels, in a monospaced font where East Asian characters and emoji take two columns. */
export function textWidth(text: string, fontSize: number): number {
  const columns = [...text].reduce((sum, character) => sum + (character >= '\u2e80' ? 2 : 1), 0);
  return columns * fontSize * 0.61;
}
