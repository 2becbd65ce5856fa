import { compareFiles, type CompareOptions } from '../../grader/parent/batch/compare-batch.ts';
import { similarityFormats } from '../../grader/parent/reports/similarity.ts';
import { omissions } from '../../grader/parent/similarity/compare.ts';
import { omissionLabels } from '../../grader/parent/similarity/wording.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { ProgressDisplay } from '../progress.ts';
import { reportDestination } from '../report-destination.ts';

interface Options extends Omit<CompareOptions, 'onNotice'> {
  format: keyof typeof similarityFormats;
  out?: string;
}

export async function run(paths: string[], { format, out, ...options }: Options): Promise<ExitStatus> {
  const write = reportDestination(out);
  const { notice } = new ProgressDisplay('Comparing');
  const report = await compareFiles(paths, { ...options, onNotice: notice });
  write(similarityFormats[format](report));

  // A table of pairs has no place for those that were left out.
  for (const why of format === 'csv' ? omissions : []) {
    const count = report.submissions.filter(({ omitted }) => omitted === why).length;
    if (count > 0) notice(`${count} of ${report.submissions.length}: ${omissionLabels[why]}.`);
  }
  if (out !== undefined) notice(`Wrote ${out}.`);
  return exitStatus.ok;
}
