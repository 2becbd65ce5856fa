import { chooseFile, type Wanted } from './choose-file.ts';
import type { Author } from './download-names.ts';
import { listNames, type Content, type ListedFile } from './listed-file.ts';

export interface Submission extends Author {
  /** The file that is graded; the student's folder when no file could be chosen. */
  file: string;
  read: () => Content;
}

export interface Search extends Wanted {
  /** Told of whatever is left out or doubtful. */
  notify: (notice: string) => void;
}

/** All that one student handed in. */
export interface StudentWork {
  author: Author;
  path: string;
  /** Under the names that the student gave them. */
  files: (ListedFile & { path: string })[];
}

export function submissionOf({ author, path, files }: StudentWork, search: Search): Submission {
  const choice = chooseFile(files, search);
  if ('problem' in choice) return { file: path, ...author, read: () => ({ unreadable: choice.problem }) };
  const { file, rivals } = choice;
  if (rivals.length > 0) {
    const others = listNames(rivals.map(({ parts }) => parts.join('/')));
    search.notify(`Several files declare ${search.name}. Graded ${file.path}, and not ${others}.`);
  }
  return { file: file.path, ...author, read: file.read };
}
