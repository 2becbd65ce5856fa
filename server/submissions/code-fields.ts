// How the API takes and gives code: one `source`, or a project's `files`.
import { z } from 'zod';
import { entryOf } from '../../grader/parent/source/open-source.ts';
import type { Wanted } from '../../grader/parent/source/choose-file.ts';
import { isProjectText, splitFiles } from '../../grader/shared/project/text.ts';
import { Refusal } from '../base/refusal.ts';
import { projectText } from './sources.ts';

const FILES = 'Send "files" as an object from each path to the text of that file.';
export const NO_CODE = 'Send a JSON object with the code in its field "source", or in "files".';

export const codeFields = {
  source: z.string('Send the code as a string in the field "source".').optional(),
  files: z
    .record(z.string(), z.string(FILES), FILES)
    .optional()
    .describe('In place of `source`: a project, as the text of each file by its path.'),
};

export const codeAnswer = z.object({
  source: z.string().describe('Of a project: the file that grading starts from, or else the first.'),
  files: z.record(z.string(), z.string()).optional().describe('Only of a project. That file comes first.'),
});

/** As it is stored. The same files give the same text in whatever order they come. */
export function sourceIn({ source, files }: { source?: string; files?: Record<string, string> }): string {
  if (source !== undefined && files) throw new Refusal(400, 'Send either "source" or "files", and not both.');
  if (source !== undefined) return source;
  if (!files) throw new Refusal(400, NO_CODE);
  const paths = Object.keys(files).sort();
  return projectText(paths.map((path) => ({ path, text: files[path]! })));
}

/** A stored source's files, with the one that grading starts from first. A single source is one, with an empty path. */
export function filesIn(source: string, wanted: Wanted): { path: string; text: string }[] {
  const files = splitFiles(source);
  const entry = isProjectText(source) ? entryOf(files, wanted) : '';
  return files.toSorted((a, b) => Number(b.path === entry) - Number(a.path === entry));
}

export function presentCode(source: string, wanted: Wanted): z.output<typeof codeAnswer> {
  if (!isProjectText(source)) return { source };
  const files = filesIn(source, wanted);
  return { source: files[0]!.text, files: Object.fromEntries(files.map(({ path, text }) => [path, text])) };
}
