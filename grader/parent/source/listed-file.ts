import { limits } from '../../shared/limits.ts';
import { isCodePath } from '../../shared/project/resolve.ts';
import { decodeText } from './decode.ts';
import { DOWNLOAD_LIST } from './download-list.ts';

export type Content = { source: string | Uint8Array } | { unreadable: string };

/** A file in a folder or a zip. */
export interface ListedFile {
  /** Its folders and then its name, from the top of the folder or zip. */
  parts: string[];
  read: () => Content;
  /** Of a zip: its bytes, and then either its files or why it was not opened. */
  size?: number;
  zipped?: ListedFile[];
  refusal?: string;
  /** Of Gradescope's list: who handed in each folder. */
  submitters?: Map<string, string>;
}

export const zipLimits = { entries: 20_000, unpackedBytes: 256 * 1024 * 1024, depth: 64 } as const;

export function oversized(maxBytes: number): Content {
  return { unreadable: `The file is larger than the limit of ${maxBytes / 1024} KiB.` };
}

/** Too large even for a part of a project, so it was not read. */
export const pastAnyLimit = oversized(limits.projectBytes);

// A link could hand in the reference, or a classmate's work, as the student's own.
export const symbolicLink: Content = {
  unreadable: 'The file is a symbolic link, which is not followed. Hand in the file itself.',
};

export function nameOf(file: Pick<ListedFile, 'parts'>): string {
  return file.parts.at(-1) ?? '';
}

export function isIgnored(name: string): boolean {
  return name.startsWith('.') || name === '__MACOSX' || name === 'node_modules';
}

export function pathOf(file: ListedFile): string {
  return file.parts.join('/');
}

const texts = new WeakMap<ListedFile['read'], string>();

/** Empty when it cannot be read. */
export function textOf({ read }: ListedFile): string {
  if (!texts.has(read)) {
    const content = read();
    texts.set(read, ('source' in content && decodeText(content.source)) || '');
  }
  return texts.get(read)!;
}

export function isSource(file: ListedFile): boolean {
  return isCodePath(nameOf(file));
}

export function isZip(file: Pick<ListedFile, 'parts'>): boolean {
  return /\.zip$/i.test(nameOf(file));
}

export function isGradescopeList(file: ListedFile): boolean {
  return nameOf(file) === 'submission_metadata.yml';
}

export function isDownloadList(file: ListedFile): boolean {
  return nameOf(file) === DOWNLOAD_LIST;
}

/** Read whole, though it is no source, for what it tells of other files. */
export function isEnclosure(file: ListedFile): boolean {
  return isZip(file) || isGradescopeList(file) || isDownloadList(file);
}

export function holdsCode(file: ListedFile): boolean {
  return isSource(file) || isZip(file);
}

export function describeGuessedNames(names: string[], codePage: string): string {
  return (
    `Some names are not UTF-8, and their code page is a guess (${codePage}). ` +
    `Check ${listNames([...new Set(names)])}.`
  );
}

/**
 * An entry that is no student's file, and only tells of its folder: `.git` that it is a clone, and `.` that it
 * exists, so that a student who handed in nothing still appears in the results.
 */
export function folderMark(folder: string[], name: '.git' | '.'): ListedFile {
  return { parts: [...folder, name], read: () => ({ unreadable: 'It is not a file.' }) };
}

export function isFolderMark(file: ListedFile): boolean {
  return nameOf(file).startsWith('.');
}

/** For a message: a few names, and how many more there are. */
export function listNames(names: string[]): string {
  const shown = 5;
  const more = names.length > shown ? ` and ${names.length - shown} more` : '';
  return names.slice(0, shown).join(', ') + more;
}
