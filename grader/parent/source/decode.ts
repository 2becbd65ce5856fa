import { isUtf8 } from 'node:buffer';
import { limits } from '../../shared/limits.ts';

export type Decoded = { text: string } | { unreadable: string };

const TOO_LARGE = `The file is larger than ${limits.sourceBytes / 1024} KiB. Hand in only the source of your answer.`;
const NOT_TEXT =
  'The file is not text. Hand in the TypeScript source itself, not an archive, a document or a picture.';

/** Bytes 0x80 to 0x9f. Some Node releases decode this code page as Latin-1, which differs only there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const UTF8_MARK = /^\xef\xbb\xbf/;
/** The bytes of an accented Latin letter or a typographic mark in UTF-8, which no Western name has by chance. */
const UTF8_SEQUENCE = /[\xc3-\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]/;

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark it shows by its zeros: program text is mostly ASCII.
  const zeros = [0, 0];
  bytes.subarray(0, 512).forEach((byte, index) => byte === 0 && zeros[index % 2]!++);
  const most = Math.min(bytes.length, 512) / 4;
  if (zeros[0]! > most === zeros[1]! > most) return undefined;
  return zeros[1]! > most ? 'utf-16le' : 'utf-16be';
}

function fromUnicode(bytes: Uint8Array): string | undefined {
  const encoding = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  return encoding && new TextDecoder(encoding).decode(bytes);
}

/** One damaged byte must not turn every other accent of a UTF-8 file into two wrong letters. */
function fromDamagedUtf8(bytes: Uint8Array): string | undefined {
  const lenient = new TextDecoder().decode(bytes);
  const damaged = lenient.match(/\uFFFD/g)!.length;
  return lenient.match(/\P{ASCII}/gu)!.length - damaged >= damaged ? lenient : undefined;
}

/** One character for each byte. */
function rawText(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('latin1').replace(UTF8_MARK, '');
}

function fromWindows1252(raw: string): string {
  return raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);
}

function looksBinary(text: string): boolean {
  const opening = text.slice(0, limits.sourceBytes);
  // eslint-disable-next-line no-control-regex -- control characters are what is looked for
  const controls = opening.match(/[\x00-\x08\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  return opening.startsWith('%PDF-') || controls > Math.max(2, opening.length / 50);
}

/** The text of a file as any common editor saves it, or null when it is not text. */
export function decodeText(content: string | Uint8Array): string | null {
  const decoded =
    typeof content === 'string'
      ? content
      : (fromUnicode(content) ?? fromDamagedUtf8(content) ?? fromWindows1252(rawText(content)));
  // A DOS end-of-file mark is the last control character that editors still leave.
  const text = decoded.replace(/^\uFEFF+/, '').replace(/\cZ$/, '');
  return text.includes('\0') || looksBinary(text) ? null : text;
}

/**
 * For a list, which has lines in two encodings once it was added to in another program. Null when it is not text.
 * `mixedLine`, counted from 1, is the first that has both encodings within it, and so cannot be read.
 */
export function decodeLines(
  bytes: Uint8Array,
): { text: string; isWindows1252: boolean } | { mixedLine: number } | null {
  const unicode = fromUnicode(bytes);
  const text = unicode ?? rawText(bytes);
  if (looksBinary(text)) return null;
  if (unicode !== undefined) return { text, isWindows1252: false };

  const lines: string[] = [];
  for (const raw of text.split(/\r\n|\r|\n/)) {
    const line = Buffer.from(raw, 'latin1');
    if (isUtf8(line)) lines.push(line.toString());
    else if (UTF8_SEQUENCE.test(raw)) return { mixedLine: lines.length + 1 };
    else lines.push(fromWindows1252(raw));
  }
  return { text: lines.join('\n'), isWindows1252: true };
}

export function decodeSource(source: string | Uint8Array): Decoded {
  if (Buffer.byteLength(source) > limits.sourceBytes) return { unreadable: TOO_LARGE };
  const text = decodeText(source);
  return text === null ? { unreadable: NOT_TEXT } : { text };
}
