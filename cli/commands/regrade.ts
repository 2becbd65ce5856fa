import { setFlagsFromString } from 'node:v8';
import { readExerciseFolder } from '../../grader/parent/exercise/folder.ts';
import { formatRegrade, type RegradeFormat } from '../../server/regrade/formats/format-regrade.ts';
import { describeTotals } from '../../server/regrade/formats/wording.ts';
import type { RegradeOptions } from '../../server/regrade/regrade.ts';
import { regradeReportSchema, type RegradeReport } from '../../server/regrade/report.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { ProgressDisplay } from '../progress.ts';
import { postToServer } from '../remote-server.ts';
import { reportDestination } from '../report-destination.ts';

interface Options {
  format: RegradeFormat;
  out?: string;
  dryRun?: true;
  against?: string;
  course?: string;
  failOnDrop?: true;
  undo?: true;
  server?: string;
  data?: string;
  jobs?: number;
}

async function obtainReport(
  slug: string,
  options: Options,
  display: ProgressDisplay,
): Promise<RegradeReport> {
  const { course, dryRun, failOnDrop, undo, server, data, jobs } = options;
  const against = options.against === undefined ? undefined : readExerciseFolder(options.against);
  const request: RegradeOptions = { course, dryRun, against, failOnDrop };
  if (server !== undefined) {
    const path = `/exercises/${encodeURIComponent(slug)}/regrades${undo ? '/undo' : ''}`;
    return postToServer(server, { path, body: request, answer: regradeReportSchema }, display);
  }
  const { withServices } = await import('../with-services.ts');
  const { regrade } = await import('../../server/regrade/regrade.ts');
  const { undoRegrade } = await import('../../server/regrade/undo.ts');
  // A long run makes so much short-lived garbage that V8 would grow its nursery to 128 MiB, to no purpose.
  setFlagsFromString('--semi-space-growth-factor=1');
  return withServices({ data, jobs: jobs?.toString() }, (services) =>
    undo
      ? undoRegrade(services, undefined, slug, { course, dryRun })
      : regrade(services, undefined, slug, { ...request, onProgress: display.update }),
  );
}

export async function run(slug: string, options: Options): Promise<ExitStatus> {
  const write = reportDestination(options.out);
  const display = new ProgressDisplay('Regrading');
  const report = await obtainReport(slug, options, display).finally(() => display.clear());
  write(formatRegrade(report, options.format));

  if (report.resumed > 0) display.notice(`An earlier run had already graded ${report.resumed} of them.`);
  const showedTotals = options.format === 'text' && options.out === undefined;
  if (!showedTotals) describeTotals(report).forEach(display.notice);
  if (report.failed > 0) return exitStatus.graderFault;
  return options.failOnDrop && report.down > 0 ? exitStatus.failed : exitStatus.ok;
}
