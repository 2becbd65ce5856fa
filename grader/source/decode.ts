import { limits } from '../limits.ts';

export type Decoded = { text: string } | { unreadable: string };

const TOO_LARGE = `The file is larger than ${limits.sourceBytes / 1024} KiB. Hand in only the source of your answer.`;
const NOT_TEXT =
  'The file is not text. Hand in the TypeScript source itself, not an archive, a document or a picture.';

/** Bytes 0x80 to 0x9f. Some Node releases decode this code page as Latin-1, which differs only there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark it shows by its zeros: program text is mostly ASCII.
  const zeros = [0, 0];
  bytes.subarray(0, 512).forEach((byte, index) => byte === 0 && zeros[index % 2]!++);
  const most = Math.min(bytes.length, 512) / 4;
  if (zeros[0]! > most === zeros[1]! > most) return undefined;
  return zeros[1]! > most ? 'utf-16le' : 'utf-16be';
}

function decodeBytes(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // One damaged byte must not turn every other accent of a UTF-8 file into two wrong letters.
    const lenient = new TextDecoder().decode(bytes);
    const damaged = lenient.match(/\uFFFD/g)!.length;
    if (lenient.match(/\P{ASCII}/gu)!.length - damaged >= damaged) return lenient;
    const latin1 = Buffer.from(bytes).toString('latin1');
    return latin1
      .replace(/^\xef\xbb\xbf/, '')
      .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);
  }
}

function looksBinary(text: string): boolean {
  // eslint-disable-next-line no-control-regex -- control characters are what is looked for
  const controls = text.match(/[\x01-\x08\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  return text.includes('\0') || text.startsWith('%PDF-') || controls > Math.max(2, text.length / 50);
}

/** The text of a file as any common editor saves it, or null when it is not text. */
export function decodeText(content: string | Uint8Array): string | null {
  const decoded = typeof content === 'string' ? content : decodeBytes(content);
  // A DOS end-of-file mark is the last control character that editors still leave.
  const text = decoded.replace(/^\uFEFF+/, '').replace(/\cZ$/, '');
  return looksBinary(text) ? null : text;
}

export function decodeSource(source: string | Uint8Array): Decoded {
  if (Buffer.byteLength(source) > limits.sourceBytes) return { unreadable: TOO_LARGE };
  const text = decodeText(source);
  return text === null ? { unreadable: NOT_TEXT } : { text };
}
