import type { Wanted } from '../../grader/parent/source/choose-file.ts';
import { InputError } from '../../grader/shared/input-error.ts';
import { plainPath } from '../../grader/shared/project/rules.ts';
import { LINE_BREAK, splitFiles } from '../../grader/shared/project/text.ts';
import type { Reader } from '../base/store/store.ts';
import { countOf } from '../coursework/describe.ts';
import { filesIn } from '../submissions/code-fields.ts';
import { readSource } from '../submissions/sources.ts';

export interface CodeFile {
  /** Null for a single source. */
  file: string | null;
  lines: string[];
}

export interface CodePlace {
  file: string | null;
  line: number;
}

/** With `wanted`, the file that grading starts from comes first. */
export async function readCodeFiles(db: Reader, sourceHash: string, wanted?: Wanted): Promise<CodeFile[]> {
  const source = await readSource(db, sourceHash);
  return (wanted ? filesIn(source, wanted) : splitFiles(source)).map(({ path, text }) => ({
    file: path || null,
    lines: text.split(LINE_BREAK),
  }));
}

/** The place that a comment names, or an error that says which there are. */
export function requirePlace(
  files: CodeFile[],
  { file, line }: { file?: string | null; line: number },
): CodePlace {
  const named = file ? files.filter((each) => each.file === plainPath(file)) : files;
  if (named.length !== 1) {
    const paths = files.flatMap((each) => each.file ?? []);
    throw new InputError(
      paths.length > 0
        ? `Name one of the submission's files: ${paths.join(', ')}.`
        : 'This submission is a single source, so name no file.',
    );
  }
  const found = named[0]!;
  if (line > found.lines.length)
    throw new InputError(
      `There is no line ${line}: ${found.file ?? 'the code'} has ${countOf(found.lines.length, 'line')}.`,
    );
  return { file: found.file, line };
}
