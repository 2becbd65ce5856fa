import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { InputError } from '../../shared/input-error.ts';
import { limits } from '../../shared/limits.ts';
import {
  folderMark,
  isIgnored,
  isSource,
  oversized,
  symbolicLink,
  type Content,
  type ListedFile,
} from './listed-file.ts';

export const zipLimits = { entries: 20_000, unpackedBytes: 256 * 1024 * 1024, depth: 64 } as const;

const utf8Flag = 0x800;
const unixTypeMask = 0o170000;
const unixLink = 0o120000;

/** macOS and Linux write UTF-8 names without saying so; old Windows tools write code page 437. */
function pathOf(entry: Entry): string {
  const flags = entry.generalPurposeBitFlag | (isUtf8(entry.fileNameRaw) ? utf8Flag : 0);
  return yauzl.getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, false);
}

/** Reads the table of contents alone, so that a zip past a limit is refused before anything is unpacked. */
export async function checkedEntries(
  zip: ZipFile,
  most: Record<keyof typeof zipLimits, number>,
  advice: string,
): Promise<{ entry: Entry; path: string }[]> {
  if (zip.entryCount > most.entries) {
    throw new Error(`it has ${zip.entryCount} entries, and the limit is ${most.entries}. ${advice}`);
  }
  const entries = [];
  let bytes = 0;
  for await (const entry of zip.eachEntry()) {
    const path = pathOf(entry);
    if (yauzl.validateFileName(path) !== null) throw new Error(`the path ${path} leads outside the zip.`);
    if (path.split('/').length > most.depth) {
      throw new Error(`it has folders nested past the limit of ${most.depth}.`);
    }
    bytes += Math.max(entry.uncompressedSize, entry.compressedSize);
    if (bytes > most.unpackedBytes) {
      throw new Error(`it unpacks to more than the limit of ${most.unpackedBytes / 2 ** 20} MiB. ${advice}`);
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

async function listEntries(zip: ZipFile): Promise<ListedFile[]> {
  const files: ListedFile[] = [];
  for (const { entry, path } of await checkedEntries(
    zip,
    zipLimits,
    'Unpack it and grade the folder instead.',
  )) {
    const parts = path.split('/').filter((part) => part !== '' && part !== '.');
    const ignored = parts.findIndex(isIgnored);
    if (ignored !== -1) {
      files.push(folderMark(parts.slice(0, ignored), parts[ignored] === '.git' ? '.git' : '.'));
    } else if (path.endsWith('/') || parts.length === 0) {
      files.push(folderMark(parts, '.'));
    } else {
      let content: Content = { unreadable: 'It is not a .ts or .js file.' };
      const file = { parts, read: (): Content => content };
      if (isSource(file)) content = await unpack(zip, entry);
      files.push(file);
    }
  }
  return files;
}

/** Every file in a zip. Sources are unpacked into memory, and nothing is written to disk. */
export async function listZip(path: string): Promise<ListedFile[]> {
  let zip: ZipFile | undefined;
  try {
    zip = await yauzl.openPromise(path, { autoClose: false, decodeStrings: false });
    return await listEntries(zip);
  } catch (error) {
    throw new InputError(`The zip ${path} is refused: ${(error as Error).message}`);
  } finally {
    zip?.close();
  }
}
