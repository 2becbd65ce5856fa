import { grade } from '../../grader/parent/batch/grade-batch.ts';
import { formatReport, type ReportFormat } from '../../grader/parent/reports/format-report.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { ProgressDisplay } from '../progress.ts';
import { reportDestination } from '../report-destination.ts';

interface Options {
  format: ReportFormat;
  out?: string;
  worksheet?: string;
  jobs?: number;
  scoresOnly?: true;
  showHidden?: true;
  oneStudent?: true;
  exitZero?: true;
}

export async function run(exercise: string, paths: string[], options: Options): Promise<ExitStatus> {
  const { format, out, worksheet, exitZero, ...gradeOptions } = options;
  const write = reportDestination(out);
  const progress = new ProgressDisplay('Grading');
  const fill =
    worksheet === undefined
      ? undefined
      : await (await import('../worksheet-report.ts')).worksheetReport(worksheet, progress.notice);
  const results = await grade(exercise, paths, {
    ...gradeOptions,
    ...(fill && { scoresOnly: true }),
    oneStudent: options.oneStudent ?? format === 'gradescope',
    onProgress: progress.update,
    onNotice: progress.notice,
  }).finally(() => progress.clear());
  write(fill ? fill(results) : await formatReport(results, format));

  const accepted = results.filter(({ verdict }) => verdict === 'accepted').length;
  if (out !== undefined) progress.notice(`Wrote ${out}: ${accepted} of ${results.length} accepted.`);
  const faults = results.filter(({ verdict }) => verdict === 'grader-error').length;
  if (faults > 0) {
    progress.notice(
      `A fault of the grader left ${faults} of ${results.length} without a grade. --show-hidden tells why.`,
    );
    return exitStatus.graderFault;
  }
  return exitZero || accepted === results.length ? exitStatus.ok : exitStatus.failed;
}
