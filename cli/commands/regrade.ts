import { readExerciseFolder } from '../../grader/parent/exercise/folder.ts';
import { formatRegrade, type RegradeFormat } from '../../server/regrade/formats/format-regrade.ts';
import { describeTotals } from '../../server/regrade/formats/wording.ts';
import type { ExitStatus } from '../exit-status.ts';
import { ProgressDisplay } from '../progress.ts';
import { regradeStatus } from '../regrade-status.ts';
import { reportDestination } from '../report-destination.ts';
import { withSite, type SiteOptions } from '../site.ts';

interface Options extends SiteOptions {
  format: RegradeFormat;
  out?: string;
  dryRun?: true;
  against?: string;
  course?: string;
  failOnDrop?: true;
  undo?: true;
}

export async function run(slug: string, options: Options): Promise<ExitStatus> {
  const { course, dryRun, failOnDrop, undo } = options;
  const write = reportDestination(options.out);
  const against = options.against === undefined ? undefined : readExerciseFolder(options.against);
  const display = new ProgressDisplay('Regrading');
  const report = await withSite(options, (site) =>
    site[undo ? 'undo' : 'regrade'](slug, { course, dryRun, against, failOnDrop }, display),
  ).finally(() => display.clear());
  write(formatRegrade(report, options.format));

  if (report.resumed > 0) display.notice(`An earlier run had already graded ${report.resumed} of them.`);
  const showedTotals = options.format === 'text' && options.out === undefined;
  if (!showedTotals) describeTotals(report).forEach(display.notice);
  return regradeStatus([report], failOnDrop);
}
