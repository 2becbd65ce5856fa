import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { InputError } from '../../shared/input-error.ts';
import { limits } from '../../shared/limits.ts';
import {
  describeGuessedNames,
  folderMark,
  isEnclosure,
  zipLimits,
  isIgnored,
  isSource,
  oversized,
  pastAnyLimit,
  symbolicLink,
  type Content,
  type ListedFile,
} from '../source/listed-file.ts';

/** What is left of the limits, which a download shares with the zips inside it. */
export type Allowance = Record<keyof typeof zipLimits, number>;

const unicodePathField = 0x7075;
const utf8Flag = 0x800;
const unixTypeMask = 0o170000;
const unixLink = 0o120000;

/** macOS and Linux write UTF-8 names without saying so. Windows writes its own code page, and does not say which. */
function isGuessed({ fileNameRaw, extraFields }: Entry): boolean {
  return !isUtf8(fileNameRaw) && !extraFields.some(({ id }) => id === unicodePathField);
}

function pathOf(entry: Entry): string {
  const flags = entry.generalPurposeBitFlag | (isUtf8(entry.fileNameRaw) ? utf8Flag : 0);
  const path = yauzl.getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, true);
  // In Japanese and Chinese code pages, the byte of a backslash can be the second half of a letter.
  const whole = isGuessed(entry) && path.includes('/') ? path.replace(/(?<=[^ -~])\\/g, '_') : path;
  return whole.replaceAll('\\', '/');
}

/** Reads the table of contents alone, so that a zip past a limit is refused before anything is unpacked. */
export async function checkedEntries(
  zip: ZipFile,
  most: Allowance,
  advice: string,
): Promise<{ entry: Entry; path: string }[]> {
  if (zip.entryCount > most.entries) {
    throw new Error(`it has ${zip.entryCount} entries, and the limit is ${most.entries}. ${advice}`);
  }
  const entries = [];
  let bytes = 0;
  for await (const entry of zip.eachEntry()) {
    const path = pathOf(entry);
    // Dropbox lists the zip's own top.
    if (path === '/') continue;
    if (yauzl.validateFileName(path) !== null) throw new Error(`the path ${path} leads outside the zip.`);
    if (path.split('/').length > most.depth) {
      throw new Error(`it has folders nested past the limit of ${most.depth}.`);
    }
    bytes += Math.max(entry.uncompressedSize, entry.compressedSize);
    if (bytes > most.unpackedBytes) {
      throw new Error(
        `it unpacks to more than the limit of ${Number((most.unpackedBytes / 2 ** 20).toFixed(2))} MiB. ${advice}`,
      );
    }
    entries.push({ entry, path });
  }
  return entries;
}

export async function unpack(
  zip: ZipFile,
  entry: Entry,
  maxBytes: number = limits.sourceBytes,
): Promise<Content> {
  if (((entry.externalFileAttributes >>> 16) & unixTypeMask) === unixLink) return symbolicLink;
  if (entry.uncompressedSize > maxBytes) return oversized(maxBytes);
  if (entry.isEncrypted()) return { unreadable: 'The file is protected by a password.' };
  try {
    // yauzl stops at the declared size, so an entry that understates it cannot fill the memory.
    const source = await buffer(await zip.openReadStreamPromise(entry));
    if (crc32(source) !== entry.crc32) throw new Error('its checksum is wrong');
    return { source };
  } catch (error) {
    return { unreadable: `The file could not be unpacked: ${(error as Error).message}.` };
  }
}

/** `opensZips` is false one level down, where the nesting ends. */
async function listEntries(
  zip: ZipFile,
  entries: { entry: Entry; path: string }[],
  allowance: Allowance,
  opensZips: boolean,
): Promise<ListedFile[]> {
  const files: ListedFile[] = [];
  const marked = new Set<string>();
  function add(file: ListedFile): void {
    files.push(file);
    allowance.entries -= 1;
  }
  function mark(folder: string[], name: '.git' | '.'): void {
    const path = [...folder, name].join('/');
    if (!marked.has(path)) add(folderMark(folder, name));
    marked.add(path);
  }

  for (const { entry, path } of entries) {
    const parts = path.split('/').filter((part) => part !== '' && part !== '.');
    const ignored = parts.findIndex(isIgnored);
    if (ignored !== -1) {
      mark(parts.slice(0, ignored), parts[ignored] === '.git' ? '.git' : '.');
    } else if (path.endsWith('/') || parts.length === 0) {
      mark(parts, '.');
    } else {
      let content: Content = { unreadable: 'It is not a .ts or .js file.' };
      const file = { parts, size: entry.uncompressedSize, read: (): Content => content };
      if (isSource(file))
        content =
          file.size > limits.projectBytes ? pastAnyLimit : await unpack(zip, entry, limits.projectBytes);
      else if (opensZips && isEnclosure(file)) content = await unpack(zip, entry, zipLimits.unpackedBytes);
      if ('source' in content) allowance.unpackedBytes -= file.size;
      add(file);
    }
  }
  return files;
}

/** Every file in a student's own zip. Throws why it cannot be opened. */
export async function listInnerZip(
  content: Content,
  allowance: Allowance,
  advice: string,
): Promise<ListedFile[]> {
  if ('unreadable' in content) throw new Error(content.unreadable);
  const zip = await yauzl.fromBufferPromise(Buffer.from(content.source), { decodeStrings: false });
  return listEntries(zip, await checkedEntries(zip, allowance, advice), allowance, false);
}

/** Every file in a zip. Sources are unpacked into memory, and nothing is written to disk. */
export async function listZip(
  path: string,
  notify: (notice: string) => void = () => {},
  allowance: Allowance = { ...zipLimits },
  bytes?: Uint8Array,
): Promise<ListedFile[]> {
  let zip: ZipFile | undefined;
  try {
    const options = { autoClose: false, decodeStrings: false };
    zip = await (bytes
      ? yauzl.fromBufferPromise(Buffer.from(bytes), options)
      : yauzl.openPromise(path, options));
    const entries = await checkedEntries(zip, allowance, 'Unpack it and grade the folder instead.');
    const guessed = entries.filter(({ entry }) => isGuessed(entry)).map(({ path }) => path);
    if (guessed.length > 0) notify(describeGuessedNames(guessed, '437'));
    return await listEntries(zip, entries, allowance, true);
  } catch (error) {
    throw new InputError(`The zip ${path} is refused: ${(error as Error).message}`);
  } finally {
    zip?.close();
  }
}
