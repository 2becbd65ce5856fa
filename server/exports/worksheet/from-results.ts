import { parseMoodleName } from '../../../grader/parent/batch/download-names.ts';
import type { SubmissionResult } from '../../../grader/parent/batch/submission-result.ts';
import { fillWorksheet, type FilledWorksheet } from './fill.ts';
import type { Worksheet } from './read-worksheet.ts';

/** Moodle's download has each student's number from the worksheet in its names, so namesakes are no trouble. */
export function fillFromResults(worksheet: Worksheet, results: SubmissionResult[]): FilledWorksheet {
  const marks = results.map(({ file, student, score, maxScore }) => ({
    name: student ?? file,
    share: score === null ? null : score / maxScore,
    participant: file
      .split(/[/\\]/)
      .flatMap((part) => parseMoodleName(part)?.key.split('_').at(-1) ?? [])
      .at(0),
  }));
  const byParticipant = Map.groupBy(marks, ({ participant }) => participant);
  return fillWorksheet(worksheet, marks, ({ participant }) => {
    const [mark, rival] = byParticipant.get(participant) ?? [];
    return rival ? undefined : mark;
  });
}
