import {
  parseCanvasName,
  parseMoodleName,
  withoutResubmissionSuffix,
  type DownloadName,
} from './download-names.ts';
import { ownFiles, pathIn, type Folder } from './folder-tree.ts';
import { nameOf, type ListedFile } from './listed-file.ts';
import type { StudentWork } from './student-work.ts';

interface Upload {
  file: ListedFile;
  name: DownloadName;
}

/** Names such as `lab_2026_01_ada.ts` look like Canvas's, but Canvas never gives two files one attachment ID. */
function isCanvasDownload(folder: Folder): boolean {
  const uploads = ownFiles(folder)
    .map((file) => parseCanvasName(nameOf(file)))
    .filter((name) => name?.attachment)
    .map((name) => `${name?.key}_${name?.attachment}`);
  return new Set(uploads).size === uploads.length;
}

function withoutReplaced(uploads: Upload[], notify: (notice: string) => void): Upload[] {
  const newest = new Map<string, Upload>();
  for (const upload of uploads.toSorted((a, b) => (b.name.attachment ?? 0) - (a.name.attachment ?? 0))) {
    const ownName = withoutResubmissionSuffix(upload.name.ownName);
    const newer = newest.get(ownName);
    if (newer) notify(`Skipped ${nameOf(upload.file)}, which was handed in again as ${nameOf(newer.file)}.`);
    else newest.set(ownName, { ...upload, name: { ...upload.name, ownName } });
  }
  return [...newest.values()];
}

function workOf(folder: Folder, first: Upload, all: Upload[], notify: (notice: string) => void): StudentWork {
  const uploads = first.name.attachment === undefined ? all : withoutReplaced(all, notify);
  return {
    author: (uploads[0] ?? first).name.author,
    path: pathIn(folder, first.file.parts.slice(0, 1)),
    files: uploads.map(({ file, name }) => ({
      read: file.read,
      parts: [name.ownName, ...file.parts.slice(1)].filter((part) => part !== ''),
      path: pathIn(folder, file.parts),
    })),
  };
}

/** Takes out of a folder whatever Canvas or Moodle named, student by student. */
export function splitDownload(
  folder: Folder,
  notify: (notice: string) => void,
): { work: StudentWork[]; rest: Folder } {
  const fromCanvas = isCanvasDownload(folder);
  const students = new Map<string, [Upload, ...Upload[]]>();
  const rest: ListedFile[] = [];
  for (const file of folder.files) {
    const [top = ''] = file.parts;
    const name =
      parseMoodleName(top) ?? (fromCanvas && file.parts.length === 1 ? parseCanvasName(top) : undefined);
    const uploads = name && students.get(name.key);
    if (!name) rest.push(file);
    else if (uploads) uploads.push({ file, name });
    else students.set(name.key, [{ file, name }]);
  }
  const work = [...students.values()].map((uploads) => workOf(folder, uploads[0], uploads, notify));
  reportNamesakes(work, notify);
  return { work, rest: { ...folder, files: rest } };
}

/** Moodle's number belongs to the assignment, so the name is all that tells its students apart. */
function reportNamesakes(work: StudentWork[], notify: (notice: string) => void): void {
  const seen = new Map<string | null, string>();
  for (const { author, path } of work.filter(({ author }) => author.studentId === undefined)) {
    const other = seen.get(author.student);
    if (other === undefined) seen.set(author.student, path);
    else notify(`Duplicate name: ${author.student} handed in both ${other} and ${path}. Each is graded.`);
  }
}
