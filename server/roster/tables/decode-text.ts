import { isUtf8 } from 'node:buffer';
import { InputError } from '../../../grader/input-error.ts';
import { utf16Order } from '../../../grader/source/decode.ts';

const utf8Mark = '\xef\xbb\xbf';
/** The bytes of an accented Latin letter or a typographic mark in UTF-8, which no Western name has by chance. */
const utf8Sequence = /[\xc3-\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]/;

export function decodeText(bytes: Buffer): { text: string; notices: string[] } {
  const wide = utf16Order(bytes);
  if (wide) return { text: requireText(new TextDecoder(wide).decode(bytes)), notices: [] };
  if (isUtf8(bytes)) return { text: requireText(new TextDecoder().decode(bytes)), notices: [] };

  // Line by line, since a list that was added to in another program has lines in both encodings.
  const lines = requireText(bytes.toString('latin1'))
    .replace(utf8Mark, '')
    .split(/\r\n|\r|\n/);
  return {
    text: lines.map(decodeLine).join('\n'),
    notices: ['The file is not UTF-8, so it was read as Windows-1252. Check the names with accents.'],
  };
}

function decodeLine(line: string, index: number): string {
  const bytes = Buffer.from(line, 'latin1');
  if (isUtf8(bytes)) return bytes.toString();
  if (utf8Sequence.test(line)) {
    throw new InputError(`Row ${index + 1} mixes two text encodings. Save the file again as "CSV UTF-8".`);
  }
  return new TextDecoder('windows-1252').decode(bytes);
}

function requireText(text: string): string {
  const opening = text.slice(0, 4000);
  const controls = [...opening].filter((character) => character < '\t').length;
  if (opening.startsWith('%PDF') || controls > 2 + opening.length / 100) {
    throw new InputError('The file is not a table. Save the list as CSV or .xlsx.');
  }
  return text;
}
