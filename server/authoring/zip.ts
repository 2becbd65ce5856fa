import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import type { Response } from 'express';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import yazl from 'yazl';
import { checkedEntries, unpack } from '../../grader/parent/batch/list-zip.ts';
import { isIgnored, listNames } from '../../grader/parent/source/listed-file.ts';
import { decodeText } from '../../grader/parent/source/decode.ts';
import type { ExerciseSource } from '../../grader/shared/exercise-version.ts';
import { InputError } from '../../grader/shared/input-error.ts';
import { limits } from '../../grader/shared/limits.ts';
import { cut } from '../../grader/shared/values/preview.ts';
import type { UploadedFile } from '../base/http/upload.ts';
import { definitionFile, type Files } from './draft-files.ts';

/** For a zip or for JSON: room for the largest exercise, and for whatever comes along with it. */
export const maxUploadBytes = 4 * limits.exerciseBytes;

const zipLimits = { entries: 5000, unpackedBytes: 64 * 2 ** 20, depth: 32 };

export interface ZippedExercise {
  /** The name of the folder that holds it, or else of the zip. */
  folder: string;
  files: Files;
  /** Paths of files that are no part of it. Hidden files are not mentioned. */
  skipped: string[];
}

interface Member {
  path: string;
  entry: Entry;
}

async function listMembers(zip: ZipFile): Promise<Member[]> {
  const entries = await checkedEntries(zip, zipLimits, "Zip only the exercise's own folder.");
  return entries.flatMap(({ entry, path }) => {
    // macOS writes an accent as a character of its own.
    const parts = path
      .normalize()
      .split('/')
      .filter((part) => part !== '' && part !== '.');
    return path.endsWith('/') || parts.some(isIgnored) ? [] : [{ path: parts.join('/'), entry }];
  });
}

/** The folder that holds the exercise, however many wrap it: empty, or with a slash at its end. */
function findRoot(members: Member[]): string {
  const folders = members
    .filter(({ path }) => `/${path}`.endsWith(`/${definitionFile}`))
    .map(({ path }) => path.slice(0, -definitionFile.length));
  const [root, ...others] = folders.filter(
    (folder) => !folders.some((outer) => outer !== folder && folder.startsWith(outer)),
  );
  if (root === undefined) throw new Error(`it has no ${definitionFile}.`);
  if (others.some((other) => other !== root)) {
    throw new Error(`it holds several exercises (${listNames([root, ...others])}). Upload one at a time.`);
  }
  return root;
}

async function readText(zip: ZipFile, { path, entry }: Member): Promise<string> {
  const content = await unpack(zip, entry, limits.exerciseBytes);
  if ('unreadable' in content) throw new Error(`${path}: ${content.unreadable}`);
  const bytes = Buffer.from(content.source);
  // UTF-8 is kept to the byte, with its line ends and any mark, so that it downloads as it came.
  const text = isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : decodeText(bytes);
  if (text === null) throw new Error(`${path} is not text.`);
  return text;
}

async function readMembers(zip: ZipFile, zipName: string): Promise<ZippedExercise> {
  const members = await listMembers(zip);
  const root = findRoot(members);
  const belongs = ({ path }: Member): boolean => path.startsWith(root) && /\.(ts|md)$/.test(path);
  const own = members.filter(belongs);
  if (own.length > limits.exerciseFiles) throw new Error(`it has more than ${limits.exerciseFiles} files.`);
  if (own.reduce((bytes, { entry }) => bytes + entry.uncompressedSize, 0) > limits.exerciseBytes) {
    throw new Error(`its files come to more than ${limits.exerciseBytes / 2 ** 20} MiB.`);
  }
  const files: Files = {};
  for (const member of own) {
    const path = member.path.slice(root.length);
    if (path in files) throw new Error(`it holds ${member.path} twice.`);
    files[path] = await readText(zip, member);
  }
  // A browser numbers a second download of one name, and unpacking it numbers the folder.
  const folder = (root.split('/').at(-2) ?? zipName.replace(/\.zip$/i, '')).replace(/ ?\(\d+\)$/, '');
  return { folder, files, skipped: members.filter((member) => !belongs(member)).map(({ path }) => path) };
}

/** Unpacks into memory, and only what is within an exercise's limits. Throws InputError. */
export async function readExerciseZip({ name, bytes }: UploadedFile): Promise<ZippedExercise> {
  const refuse = (cause: string): never => {
    throw new InputError(`${cut(name, 80)} is refused: ${cut(cause, 400)}`);
  };
  const zip = await yauzl
    .fromBufferPromise(bytes, { decodeStrings: false })
    .catch(() => refuse("it is not a zip, or is cut short. Zip the exercise's folder and upload that."));
  return readMembers(zip, name).catch((error: Error) => refuse(error.message));
}

/** Sends the exercise's folder, as `treegrade check` reads it. */
export async function sendExerciseZip(response: Response, { slug, files }: ExerciseSource): Promise<void> {
  const zip = new yazl.ZipFile();
  // With a fixed time, equal files make equal zips.
  const options = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true };
  for (const path of Object.keys(files).sort())
    zip.addBuffer(Buffer.from(files[path]!), `${slug}/${path}`, options);
  zip.end();
  response.attachment(`${slug}.zip`).send(await buffer(zip.outputStream));
}
