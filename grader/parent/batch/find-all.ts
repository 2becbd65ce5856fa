import { resolve } from 'node:path';
import { findSubmissions } from './find-submissions.ts';
import type { Folder } from './folder-tree.ts';
import { readNamedFile } from './named-file.ts';
import type { GradeInput, openInput } from './open-input.ts';
import type { Search, Submission } from './student-work.ts';

export type Opened = Awaited<ReturnType<typeof openInput>>;

export function isFolder(input: Opened): input is Folder {
  return 'files' in input;
}

/** Gives what finds the submissions in any one of these inputs, once it is opened. */
export function submissionFinder(
  inputs: readonly GradeInput[],
  search: Search,
  oneStudent = false,
): (input: Opened) => Submission[] {
  const named = new Set(inputs.flatMap((input) => (typeof input === 'string' ? resolve(input) : [])));
  return (input) => {
    if ('read' in input) return [input];
    if (!isFolder(input)) return [{ ...input, read: () => readNamedFile(input.file, search, named) }];
    const found = findSubmissions(input, search, oneStudent);
    if (found.length === 0) search.notify(`There is no .ts or .js file in ${input.path}.`);
    return found;
  };
}
