import { chooseFile, isCalled, likelySources, seemsToDeclare, type Wanted } from '../source/choose-file.ts';
import type { Author } from './download-names.ts';
import { listNames, type ListedFile } from '../source/listed-file.ts';
import { ImportGraph } from '../source/import-graph.ts';
import { readReached, type HandedIn } from './read-program.ts';

export interface Submission extends Author {
  /** The file that is graded, with all that it imports; the student's folder when no file could be chosen. */
  file: string;
  read: () => HandedIn;
}

export interface Search extends Wanted {
  /** Told of whatever is left out or doubtful. */
  notify: (notice: string) => void;
  /** The exercise is not known, so all of a student's sources are their submission. */
  takesAll?: boolean;
}

/** All that one student handed in. */
export interface StudentWork {
  author: Author;
  path: string;
  /** Under the names that the student gave them. */
  files: (ListedFile & { path: string })[];
}

/** A student's zips count only when the answer is not beside them, since they may be backups or the starter files. */
function withZipsOpened(files: StudentWork['files'], wanted: Wanted): StudentWork['files'] {
  const isAnswer = (file: ListedFile): boolean => isCalled(wanted.slug)(file) || seemsToDeclare(file, wanted);
  if (!files.some(({ zipped }) => zipped) || likelySources(files).some(isAnswer)) return files;
  return files.flatMap(
    (file) =>
      file.zipped?.map((inner) => ({
        ...inner,
        parts: [...file.parts, ...inner.parts],
        path: [file.path, ...inner.parts].join('/'),
      })) ?? file,
  );
}

/** Sources that are left out get a notice. In a project other sources are the rule, so only rival answers do. */
export function submissionOf(
  { author, path, files: handedIn }: StudentWork,
  search: Search,
  isProject = false,
): Submission {
  const files = withZipsOpened(handedIn, search);
  const all = search.takesAll ? likelySources(files) : [];
  if (all.length > 1) return { file: path, ...author, read: () => readReached(all) };
  const choice = chooseFile(files, search);
  if ('problem' in choice) return { file: path, ...author, read: () => ({ unreadable: choice.problem }) };
  const { file, rivals } = choice;
  const reached = new ImportGraph(files).reachedFrom(file);
  const leftOut = isProject ? rivals : likelySources(files).filter((other) => !reached.includes(other));
  if (leftOut.length > 0) {
    const others = listNames(leftOut.map(({ parts }) => parts.join('/')));
    search.notify(`Graded ${file.path}, and not ${others}.`);
  }
  return { file: file.path, ...author, read: () => readReached(reached) };
}
