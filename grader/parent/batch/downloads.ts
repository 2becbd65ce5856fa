import { recognise } from './download-kinds.ts';
import { pathIn, type Folder } from './folder-tree.ts';
import type { Search, StudentWork } from './student-work.ts';
import { currentUploads, underOwnName, type Uploads } from './uploads.ts';

function workOf(folder: Folder, all: Uploads, search: Search): StudentWork {
  const uploads = currentUploads(all, search, search.notify);
  const [{ file, name }] = all;
  const newest = uploads[0] ?? all[0];
  return {
    author: newest.name.author,
    path: pathIn(folder, (name.attempt ? newest.file : file).parts.slice(0, 1)),
    files: uploads.map((upload) => ({ ...underOwnName(upload), path: pathIn(folder, upload.file.parts) })),
  };
}

/** Takes out of a folder whatever Canvas, Moodle, Blackboard or Gradescope named, student by student. */
export function splitDownload(folder: Folder, search: Search): { work: StudentWork[]; rest: Folder } {
  const { students, rest } = recognise(folder.files, search);
  const work = students.map((uploads) => workOf(folder, uploads, search));
  reportNamesakes(work, search.notify);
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
