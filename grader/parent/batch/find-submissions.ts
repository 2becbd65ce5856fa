import { chooseFile, likelySources, seemsToDeclare } from '../source/choose-file.ts';
import { recognise } from './download-kinds.ts';
import { splitDownload } from './downloads.ts';
import { isProject, ownFiles, pathIn, subfolders, type Folder } from './folder-tree.ts';
import { isFolderMark, isSource, isZip, listNames, nameOf, type ListedFile } from '../source/listed-file.ts';
import { ImportGraph } from '../source/import-graph.ts';
import { readReached } from './read-program.ts';
import { submissionOf, type Search, type Submission } from './student-work.ts';

function asOneStudent(folder: Folder, search: Search): Submission {
  const files = folder.files.map((file) => ({ ...file, path: pathIn(folder, file.parts) }));
  return submissionOf(
    { author: { student: folder.name.normalize() }, path: folder.path, files },
    search,
    isProject(folder),
  );
}

function isDownload(folder: Folder, search: Search): boolean {
  return recognise(folder.files, search).students.length > 0;
}

function holdsStudents(folder: Folder, search: Search): boolean {
  return isDownload(folder, search) || subfolders(folder).filter(isProject).length > 1;
}

/** Where zips are all the code that there is, each is a student's. Beside sources, they are more likely copies. */
function studentZips(folder: Folder): ListedFile[] {
  return folder.files.some(isSource) ? [] : ownFiles(folder).filter(isZip);
}

function asZipped(folder: Folder, zip: ListedFile, search: Search): Submission[] {
  const path = pathIn(folder, zip.parts);
  const name = nameOf(zip).slice(0, -'.zip'.length);
  const opened = { path, name, files: zip.zipped ?? [] };
  if (holdsStudents(opened, search)) return asClass(opened, search);
  return [submissionOf({ author: { student: name.normalize() }, path, files: [{ ...zip, path }] }, search)];
}

function countAnswers(folder: Folder, search: Search): number {
  return likelySources(folder.files).filter((file) => seemsToDeclare(file, search)).length;
}

/** Its one answer is tied by imports to most of its sources, and they are not all in one subfolder. */
function isOneProgram(folder: Folder, search: Search): boolean {
  const sources = likelySources(folder.files);
  if (sources.length < 2 || countAnswers(folder, search) > 1) return false;
  const choice = chooseFile(folder.files, search);
  if ('problem' in choice) return false;
  const graph = new ImportGraph(folder.files);
  const program = graph.reachedFrom(choice.file);
  const tied = sources.filter(
    (file) => program.includes(file) || graph.reachedFrom(file).includes(choice.file),
  );
  const tops = new Set(tied.map(({ parts }) => parts[0]));
  return tops.size > 1 && tied.length >= sources.length / 2;
}

function holdsOneProgram(folder: Folder, search: Search): boolean {
  const sources = subfolders(folder).find(({ name }) => name === 'src');
  return (
    isOneProgram(folder, search) ||
    (!!sources && countAnswers(folder, search) <= 1 && isOneProgram(sources, search))
  );
}

/** Each is a student's. One may import a file that is no answer, such as the course's node class, but not a classmate's answer. */
function asLooseFiles(folder: Folder, loose: ListedFile[], search: Search): Submission[] {
  const graph = new ImportGraph(loose);
  const programs = loose.map((file) => graph.reachedFrom(file, (other) => !seemsToDeclare(other, search)));
  const imported = new Set(programs.flatMap((reached) => reached.slice(1)));
  if (imported.size > 0)
    search.notify(
      `Not graded in ${folder.path}, as other files import them: ${listNames([...imported].map(nameOf))}.`,
    );
  return programs
    .filter(([entry]) => !imported.has(entry!))
    .map((reached) => ({
      file: pathIn(folder, reached[0]!.parts),
      student: null,
      read: () => readReached(reached),
    }));
}

/**
 * Which of these sibling folders hold many students' work, as a zip's outer folder or a section does. A folder with
 * several answers is one muddled student when it is the exception, and a group when it is the rule or stands alone.
 */
function groupsAmong(folders: Folder[], search: Search): Set<Folder> {
  const plain = folders.filter((folder) => !isProject(folder));
  const withCode = folders.filter((folder) => folder.files.some(isSource));
  const crowded = plain.filter((folder) => {
    if (folders.length === 1)
      return (
        (likelySources(folder.files).length > 1 && !holdsOneProgram(folder, search)) ||
        studentZips(folder).length > 1
      );
    const choice = chooseFile(folder.files, search);
    return 'problem' in choice && choice.several;
  });
  return new Set([
    ...plain.filter((folder) => holdsStudents(folder, search)),
    ...(crowded.length > withCode.length / 2 ? crowded : []),
  ]);
}

function asClass(folder: Folder, search: Search): Submission[] {
  const { work, rest } = splitDownload(folder, search);
  const zips = work.length === 0 ? studentZips(rest) : [];
  const loose = ownFiles(rest).filter((file) => !isFolderMark(file) && !zips.includes(file));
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
    ...zips.flatMap((zip) => asZipped(folder, zip, search)),
    ...asLooseFiles(folder, loose.filter(isSource), search),
    ...folders.filter(isHandedIn).flatMap((inner) => {
      if (!groups.has(inner)) return asOneStudent(inner, search);
      if (!holdsStudents(inner, search))
        search.notify(`${inner.path} holds several sources. Each is graded.`);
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
  if (oneStudent && !isDownload(folder, search)) return [asOneStudent(folder, search)];
  if (holdsOneProgram(folder, search) && !holdsStudents(folder, search))
    return [asOneStudent(folder, search)];
  if (isProject(folder) && !holdsStudents(folder, search) && countAnswers(folder, search) <= 1) {
    if (likelySources(folder.files).length > 1) {
      search.notify(
        `${folder.path} looks like one student's project, so only the exercise's file is graded.`,
      );
    }
    return [asOneStudent(folder, search)];
  }
  return asClass(folder, search).sort((a, b) => byPath(a.file, b.file));
}
