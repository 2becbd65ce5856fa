import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { normalizeSource } from '../../grader/parent/exercise/source.ts';
import type { ExerciseSource } from '../../grader/shared/exercise-version.ts';

export interface FileChange {
  path: string;
  status: 'added' | 'removed' | 'changed';
  /** As in a unified diff: each line starts with a space, `-` or `+`. */
  hunks: Pick<StructuredPatchHunk, 'oldStart' | 'newStart' | 'lines'>[];
}

/** The search is quadratic in the number of changed lines, and it shares its thread with every request. */
const maxChangedLines = 400;

function marked(mark: string, text: string): string[] {
  return text === ''
    ? []
    : text
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => mark + line);
}

function hunksBetween(before: string, after: string): FileChange['hunks'] {
  const patch = structuredPatch('', '', before, after, '', '', {
    context: 3,
    maxEditLength: maxChangedLines,
  });
  if (!patch) return [{ oldStart: 1, newStart: 1, lines: [...marked('-', before), ...marked('+', after)] }];
  return patch.hunks.map(({ oldStart, newStart, lines }) => ({
    oldStart,
    newStart,
    // "\ No newline at end of file" is no line of either side.
    lines: lines.filter((line) => !line.startsWith('\\')),
  }));
}

/** The files that differ in more than their line ends, by path. */
export function compareFiles(from: ExerciseSource, to: ExerciseSource): FileChange[] {
  const [before, after] = [normalizeSource(from).files, normalizeSource(to).files];
  return Object.keys({ ...before, ...after })
    .filter((path) => before[path] !== after[path])
    .sort()
    .map((path) => ({
      path,
      status: !(path in before) ? 'added' : path in after ? 'changed' : 'removed',
      hunks: hunksBetween(before[path] ?? '', after[path] ?? ''),
    }));
}
