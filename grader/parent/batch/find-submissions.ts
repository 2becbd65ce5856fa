import { chooseFile, likelySources, seemsToDeclare } from './choose-file.ts';
import { splitDownload } from './downloads.ts';
import { isProject, ownFiles, pathIn, subfolders, type Folder } from './folder-tree.ts';
import { isFolderMark, isSource, listNames, nameOf } from './listed-file.ts';
import { submissionOf, type Search, type Submission } from './student-work.ts';

function asOneStudent(folder: Folder, search: Search): Submission {
  const files = folder.files.map((file) => ({ ...file, path: pathIn(folder, file.parts) }));
  return submissionOf(
    { author: { student: folder.name.normalize() }, path: folder.path, files },
    search,
    isProject(folder),
  );
}

function isDownload(folder: Folder): boolean {
  return splitDownload(folder, () => {}).work.length > 0;
}

function holdsStudents(folder: Folder): boolean {
  return isDownload(folder) || subfolders(folder).filter(isProject).length > 1;
}

function countAnswers(folder: Folder, search: Search): number {
  return likelySources(folder.files).filter((file) => seemsToDeclare(file, search)).length;
}

/**
 * Which of these sibling folders hold many students' work, as a zip's outer folder or a section does. A folder with
 * several answers is one muddled student when it is the exception, and a group when it is the rule or stands alone.
 */
function groupsAmong(folders: Folder[], search: Search): Set<Folder> {
  const plain = folders.filter((folder) => !isProject(folder));
  const withCode = folders.filter((folder) => folder.files.some(isSource));
  const crowded = plain.filter((folder) => {
    if (folders.length === 1) return likelySources(folder.files).length > 1;
    const choice = chooseFile(folder.files, search);
    return 'problem' in choice && choice.several;
  });
  return new Set([...plain.filter(holdsStudents), ...(crowded.length > withCode.length / 2 ? crowded : [])]);
}

function asClass(folder: Folder, search: Search): Submission[] {
  const { work, rest } = splitDownload(folder, search.notify);
  const loose = ownFiles(rest).filter((file) => !isFolderMark(file));
  const folders = subfolders(rest);
  const groups = groupsAmong(folders, search);

  // Beside loose sources or a download, a folder without code is more likely notes than a student.
  const isEveryFolderAStudent = work.length === 0 && !loose.some(isSource);
  const isHandedIn = (inner: Folder): boolean =>
    isEveryFolderAStudent || isProject(inner) || groups.has(inner) || inner.files.some(isSource);

  const skipped = [
    ...loose.filter((file) => !isSource(file)).map(nameOf),
    ...folders.filter((inner) => !isHandedIn(inner)).map(({ name }) => `${name}/`),
  ];
  if (skipped.length > 0)
    search.notify(`Skipped in ${folder.path}, as no .ts or .js: ${listNames(skipped)}.`);

  return [
    ...work.map((student) => submissionOf(student, search)),
    ...loose
      .filter(isSource)
      .map(({ parts, read }) => ({ file: pathIn(folder, parts), student: null, read })),
    ...folders.filter(isHandedIn).flatMap((inner) => {
      if (!groups.has(inner)) return asOneStudent(inner, search);
      if (!holdsStudents(inner)) search.notify(`${inner.path} holds several sources. Each is graded.`);
      return asClass(inner, search);
    }),
  ];
}

/** The submissions in a folder or zip, in order of path. With `oneStudent`, only a download is taken for a class. */
export function findSubmissions(top: Folder, search: Search, oneStudent = false): Submission[] {
  const byPath = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
  const folder = {
    ...top,
    files: top.files.toSorted((a, b) => byPath(a.parts.join('/'), b.parts.join('/'))),
  };
  if (oneStudent && !isDownload(folder)) return [asOneStudent(folder, search)];
  if (isProject(folder) && !holdsStudents(folder) && countAnswers(folder, search) <= 1) {
    if (likelySources(folder.files).length > 1) {
      search.notify(
        `${folder.path} looks like one student's project, so only the exercise's file is graded.`,
      );
    }
    return [asOneStudent(folder, search)];
  }
  return asClass(folder, search).sort((a, b) => byPath(a.file, b.file));
}
