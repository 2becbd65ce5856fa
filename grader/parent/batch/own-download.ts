// An assignment's download from a Treegrade server, which says itself whose each folder is.
import { InputError } from '../../shared/input-error.ts';
import { DOWNLOAD_LIST, downloadList, type DownloadList } from '../source/download-list.ts';
import {
  isDownloadList,
  isSource,
  listNames,
  pathOf,
  textOf,
  type ListedFile,
} from '../source/listed-file.ts';
import { pathIn, subfolders, type Folder } from './folder-tree.ts';
import { readReached, type HandedIn } from './read-program.ts';
import type { Submission } from './student-work.ts';

type Entry = DownloadList['submissions'][number];
type Notify = (notice: string) => void;

/** One exercise's part of a download. */
export interface OwnDownload {
  folder: Folder;
  list: DownloadList;
}

function parseList(file: ListedFile, path: string): DownloadList {
  try {
    return downloadList.parse(JSON.parse(textOf(file)));
  } catch {
    throw new InputError(
      `${path} is damaged, or is from a newer Treegrade. Download the code again, or delete that file to go by the folders' names.`,
    );
  }
}

/** None unless they hold all the code that there is: a list among one student's files does not speak for a class. */
export function ownDownloadsIn(top: Folder, notify: Notify): OwnDownload[] {
  const lists = top.files.filter(isDownloadList);
  const isBeside = (list: ListedFile, { parts }: ListedFile): boolean =>
    list.parts.slice(0, -1).every((part, at) => parts[at] === part);
  if (lists.length === 0) return [];
  const stray = top.files.find((file) => isSource(file) && !lists.some((list) => isBeside(list, file)));
  if (stray) {
    notify(`Did not go by ${DOWNLOAD_LIST}, as ${pathIn(top, stray.parts)} is outside its folder.`);
    return [];
  }
  return lists.map((list) => {
    const parts = list.parts.slice(0, -1);
    const files = top.files
      .filter((file) => isBeside(list, file))
      .map((file) => ({ ...file, parts: file.parts.slice(parts.length) }));
    return {
      folder: { path: pathIn(top, parts), name: parts.at(-1) ?? top.name, files },
      list: parseList(list, pathIn(top, list.parts)),
    };
  });
}

/** Those that are for this exercise. An exercise's folder may have been renamed, so a lone one is taken as meant. */
export function downloadsFor(
  all: OwnDownload[],
  { slug, hash }: { slug: string; hash: string },
  notify: Notify,
): OwnDownload[] {
  const exact = all.filter(({ list }) => list.exercise.version === hash);
  if (exact.length > 0) return exact;
  const chosen = all.length === 1 ? all : all.filter(({ list }) => list.exercise.slug === slug);
  if (chosen.length === 0) {
    const slugs = listNames(all.map(({ list }) => list.exercise.slug));
    throw new InputError(`The download has no work for ${slug}. Its exercises are ${slugs}.`);
  }
  for (const { folder, list } of chosen) {
    const other = list.exercise.slug === slug ? `another version of ${slug}` : list.exercise.slug;
    notify(`The server grades ${folder.path} with ${other}, so its scores may differ.`);
  }
  return chosen;
}

/** The number and the attempt, which outlast an unpacking that spoils the accents of a name. */
function keyOf(folderName: string): string {
  return /\(\d+\)[^()]*$/.exec(folderName)?.[0] ?? folderName;
}

function readEntry({ files }: Entry, folder: Folder): HandedIn {
  const byName = new Map(folder.files.map((file) => [pathOf(file).normalize(), file]));
  const found: ListedFile[] = [];
  for (const { name, path } of files) {
    const file = byName.get(name);
    if (!file) return { unreadable: `${name} is missing from the download.` };
    if (path === '') return readReached([file]);
    found.push({ ...file, parts: path.split('/') });
  }
  const project = [];
  for (const file of found.filter(isSource)) {
    const content = file.read();
    if ('unreadable' in content) return { unreadable: `${pathOf(file)}: ${content.unreadable}` };
    project.push({ path: pathOf(file), text: content.source });
  }
  return { source: { files: project } };
}

export function submissionsOf(
  { folder: top, list }: OwnDownload,
  notify: Notify,
  isWanted = (_: Entry) => true,
): Submission[] {
  const folders = new Map(subfolders(top).map((folder) => [keyOf(folder.name), folder]));
  const listed = new Set(list.submissions.map(({ folder }) => keyOf(folder)));
  const unlisted = [
    ...[...folders].flatMap(([key, { name }]) => (listed.has(key) ? [] : name)),
    ...top.files.filter((file) => file.parts.length === 1 && isSource(file)).map(pathOf),
  ];
  if (unlisted.length > 0)
    notify(`Skipped in ${top.path}, as ${DOWNLOAD_LIST} does not list them: ${listNames(unlisted)}.`);

  return list.submissions.filter(isWanted).flatMap((entry) => {
    const folder = folders.get(keyOf(entry.folder));
    if (!folder) {
      notify(`${pathIn(top, [entry.folder])} is missing.`);
      return [];
    }
    return {
      file: entry.files.length === 1 ? pathIn(folder, [entry.files[0]!.name]) : folder.path,
      student: entry.student,
      ...(entry.studentId !== null && { studentId: entry.studentId }),
      ...(entry.late && { late: true as const }),
      read: () => readEntry(entry, folder),
    };
  });
}
