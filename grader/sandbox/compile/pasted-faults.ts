const PLAIN_EDITOR = 'Write code in a code editor, or in the workspace.';

const lookalikes: [marks: string, name: string, plain: string][] = [
  ['“”„‟«»', 'a curly quote', '"'],
  ['‘’‚‛´', 'a curly quote', "'"],
  ['–—−‐‑', 'a typographic dash', '- or --'],
  ['…', 'an ellipsis', '...'],
  ['≤', 'a mathematical sign', '<='],
  ['≥', 'a mathematical sign', '>='],
  ['≠', 'a mathematical sign', '!=='],
  ['×', 'a mathematical sign', '*'],
  ['⇒→\uF0E8', 'an arrow', '=>'],
];

function causeInCharacter(character: string): string | undefined {
  const [, name, plain] = lookalikes.find(([marks]) => marks.includes(character)) ?? [];
  if (name)
    return `${character} is ${name}, which a word processor, a PDF or a chat puts in. Type ${plain} in its place, here and wherever else it stands.`;
  if (/[\uFF01-\uFF5E]/.test(character))
    return `${character} is a full-width character, from a keyboard set to Chinese, Japanese or Korean. Type ${character.normalize('NFKC')} in its place.`;
  if (!/\p{C}/u.test(character) || /\s/.test(character)) return undefined;
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `There is an invisible character here (U+${code}), which comes with pasted text. Type this line again.`;
}

function causeInLine(line: string): string | undefined {
  const entity = /&(lt|gt|amp|quot|nbsp|#\d+);/.exec(line)?.[0];
  if (entity) return `${entity} is HTML, from the source of a web page. Copy the code as the page shows it.`;
  const capital =
    /^\s*(Function|Const|Let|Var|Return|If|Else|For|While|Export|Class)\b(?![.,:])(?=.*[;{(=])/.exec(
      line,
    )?.[1];
  if (capital)
    return `${capital} must be written ${capital.toLowerCase()}. A word processor puts a capital at the start of a line. ${PLAIN_EDITOR}`;
  const isProse = /^\s*(#+ |\*\*)?\p{Lu}[\p{L}'’,!]*( [^\s;{}=]+){2,}\s*$/u.test(line);
  return isProse
    ? 'This line reads like a sentence, perhaps from a chat. Delete it, or put // before it.'
    : undefined;
}

/** For a source with a syntax error at `offset`: plain words, if the cause is where the text came from. */
export function causeInPastedText(source: string, offset = 0): string | undefined {
  if (/^\s*\{\\rtf/.test(source))
    return `The file is rich text (RTF), as TextEdit and WordPad save it. Save it as plain text; in TextEdit, choose Format, Make Plain Text. ${PLAIN_EDITOR}`;
  if (/^\s*<(!doctype|html|head|body|meta|pre|div|\?xml)\b/i.test(source))
    return 'The file is a web page, not source code. Copy the code out of the page, or download the raw file.';
  const start = source.lastIndexOf('\n', offset - 1) + 1;
  const [line] = source.slice(start, start + 500).split(/[\r\n]/);
  const character = [...source.slice(offset, offset + 2)][0];
  return (character && causeInCharacter(character)) ?? causeInLine(line!);
}
