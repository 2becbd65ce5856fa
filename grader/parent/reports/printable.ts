// Controls, lone surrogates, marks that reorder text, and the two characters that XML forbids besides.
const unprintable = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\uFFFE\uFFFF]/gu;

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A user's text on one line, with whatever a terminal would obey spelled out. */
export function printableLine(text: string): string {
  return text.replace(unprintable, escape);
}

/** The same for text that keeps its lines and tabs. */
export function printableText(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(unprintable, (character) => ('\n\t'.includes(character) ? character : escape(character)));
}
