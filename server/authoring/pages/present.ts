import { listNames } from '../../../grader/parent/source/listed-file.ts';
import { formatShare, scoreRows } from '../../../grader/parent/check/report-text.ts';
import type { Problem } from '../../../grader/parent/exercise/problem.ts';
import type { FileChange } from '../changes.ts';
import type { DraftCheck } from '../schemas.ts';

interface DiffLine {
  kind: 'added' | 'removed' | 'same';
  mark: string;
  text: string;
  oldNumber?: number;
  newNumber?: number;
}

/** Past this many lines a file is not shown whole, so that a page stays usable. */
const maxShownLines = 2000;

/** For the partial `diff`. */
function presentHunk({ oldStart, newStart, lines }: FileChange['hunks'][number]): DiffLine[] {
  let [oldNumber, newNumber] = [oldStart, newStart];
  return lines.slice(0, maxShownLines).map((line) => {
    const [mark, text] = [line.charAt(0), line.slice(1)];
    if (mark === '+') return { kind: 'added', mark, text, newNumber: newNumber++ };
    if (mark === '-') return { kind: 'removed', mark: '−', text, oldNumber: oldNumber++ };
    return { kind: 'same', mark, text, oldNumber: oldNumber++, newNumber: newNumber++ };
  });
}

export function presentChanges(changes: FileChange[]): object[] {
  return changes.map(({ path, status, hunks }) => ({
    path,
    status,
    tone: { added: 'good', removed: 'bad', changed: 'info' }[status],
    hunks: hunks.map(presentHunk),
    isCut: hunks.some(({ lines }) => lines.length > maxShownLines),
  }));
}

/** For the partial `authoring/check`. An unexplained survivor is shown once, with its diff. */
export function presentCheck({ passed, problems, warnings, scores, mutation }: DraftCheck): object {
  const survivors = (mutation?.survivors ?? []).map(({ diff, file = 'solution.ts', ...survivor }) => {
    const lines = diff.split('\n').map((line) => line.charAt(0) + line.slice(2));
    return {
      ...survivor,
      file,
      hunks: [presentHunk({ oldStart: survivor.line, newStart: survivor.line, lines })],
    };
  });
  const unexplained = survivors.filter(({ reason }) => reason === null);
  const isShown = ({ file, line, message }: Problem): boolean =>
    unexplained.some(
      (survivor) =>
        survivor.file === file && survivor.line === line && message.includes(`(${survivor.change})`),
    );
  return {
    passed,
    mutation: mutation && { ...mutation, share: formatShare(mutation) },
    problems: problems.filter((problem) => !isShown(problem)),
    warnings: warnings.filter((warning) => !isShown(warning)),
    survivorsAreAdvice: warnings.some(isShown),
    scores: scores && scoreRows(scores),
    unexplained,
    equivalent: survivors.filter(({ reason }) => reason !== null),
  };
}

export function describeSkipped(skipped: string[]): string {
  return skipped.length === 0 ? '' : ` Left out, as no part of an exercise: ${listNames(skipped)}.`;
}
