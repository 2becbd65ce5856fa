import type { SubmissionResult } from '../batch/submission-result.ts';
import { formatCsv } from './csv.ts';
import { printableLine } from './printable.ts';

const header = ['file', 'student', 'studentId', 'late', 'exercise', 'verdict', 'score', 'maxScore'];

export function format(results: readonly SubmissionResult[]): string {
  const groups = [...new Set(results.flatMap((result) => result.groups.map(({ name }) => name)))];
  const rows = results.map((result) => [
    result.file,
    result.student,
    result.studentId,
    result.late && 'yes',
    result.exercise,
    result.verdict,
    result.score,
    result.maxScore,
    ...groups.map((name) => result.groups.find((group) => group.name === name)?.score),
    result.mistake?.id,
    result.message,
  ]);
  return formatCsv(
    [[...header, ...groups.map((name) => `group: ${name}`), 'mistake', 'message'], ...rows].map((row) =>
      row.map((cell) => (typeof cell === 'string' ? printableLine(cell.replaceAll('\n', ' ')) : cell)),
    ),
  );
}
