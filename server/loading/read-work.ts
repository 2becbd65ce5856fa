import { z } from 'zod';
import { findSubmissions } from '../../grader/parent/batch/find-submissions.ts';
import { openFolder, type Upload } from '../../grader/parent/batch/open-input.ts';
import type { Wanted } from '../../grader/parent/source/choose-file.ts';
import { openSource } from '../../grader/parent/source/open-source.ts';
import { InputError } from '../../grader/shared/input-error.ts';

export const loadLimits = { uploadBytes: 64 * 2 ** 20, works: 2000, codeBytes: 16 * 2 ** 20 };

/** One student's answer, as `treegrade grade` finds it. It has a `source` or else a `problem`. */
export const workSchema = z.object({
  file: z.string(),
  student: z.string(),
  canvasId: z.string().optional(),
  late: z.boolean(),
  source: z.string().optional(),
  problem: z.string().optional(),
});

export type Work = z.output<typeof workSchema>;

export async function readWork(
  input: string | Upload,
  wanted: Wanted,
): Promise<{ works: Work[]; notices: string[] }> {
  const notices: string[] = [];
  const notify = (notice: string): void => void notices.push(notice);
  const folder = await openFolder(input, notify);
  const found = findSubmissions(folder, { ...wanted, notify });
  if (found.length === 0) throw new InputError(`There is no .ts or .js file in ${folder.path}.`);
  if (found.length > loadLimits.works)
    throw new InputError(
      `${folder.path} holds ${found.length} answers, and the limit is ${loadLimits.works}. Load it in parts.`,
    );

  let bytes = 0;
  const works = found.map(({ file, student, studentId, late = false, read }): Work => {
    const content = read();
    const opened = 'source' in content ? openSource(content.source, wanted) : content;
    bytes += 'text' in opened ? Buffer.byteLength(opened.text) : 0;
    if (bytes > loadLimits.codeBytes)
      throw new InputError(
        `${folder.path} holds more than ${loadLimits.codeBytes / 2 ** 20} MiB of code. Load it in parts.`,
      );
    return {
      file: file.startsWith(`${folder.path}/`) ? file.slice(folder.path.length + 1) : file,
      student: student ?? file.replace(/^.*[/\\]|\.\w+$/g, ''),
      canvasId: studentId,
      late,
      ...('text' in opened ? { source: opened.text } : { problem: opened.unreadable }),
    };
  });
  return { works, notices };
}
