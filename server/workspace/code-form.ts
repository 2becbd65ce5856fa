// The workspace's plain form has a text box for each file, and for a project each file's path beside it.
import { z } from 'zod';
import type { ProjectFile } from '../../grader/shared/project/text.ts';
import { projectText } from '../submissions/sources.ts';

const repeated = z.union([z.string(), z.array(z.string())], 'The form holds no code.');

export const codeForm = z.object({ source: repeated, path: repeated.optional() });

/** A single source is one file, with an empty path. */
export function filesInForm({ source, path = [] }: z.output<typeof codeForm>): ProjectFile[] {
  const paths = [path].flat();
  // A browser sends a textarea's line ends as CRLF.
  return [source]
    .flat()
    .map((text, index) => ({ path: paths[index] ?? '', text: text.replaceAll('\r\n', '\n') }));
}

export function sourceInForm(form: z.output<typeof codeForm>): string {
  const files = filesInForm(form);
  return files.length === 1 && files[0]!.path === '' ? files[0]!.text : projectText(files);
}
