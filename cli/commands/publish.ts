import { readExerciseFolder } from '../../grader/parent/exercise/folder.ts';
import type { ExerciseSource } from '../../grader/shared/exercise-version.ts';
import { InputError } from '../../grader/shared/input-error.ts';
import type { PublishReport } from '../../server/exercises/publish-report.ts';
import type { RegradeReport } from '../../server/regrade/report.ts';
import { exercisesAt, withoutLooseFiles } from '../exercise-folders.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { ProgressDisplay } from '../progress.ts';
import { publishFormats } from '../publish-formats.ts';
import { regradeStatus } from '../regrade-status.ts';
import { reportDestination } from '../report-destination.ts';
import { withSite, type Site, type SiteOptions } from '../site.ts';

interface Options extends SiteOptions {
  format: keyof typeof publishFormats;
  out?: string;
  owner?: string;
  dryRun?: true;
  regrade?: true;
  failOnDrop?: true;
}

/** An exercise that did not change is left alone, so that an undo, or a regrade that was put off, stands. */
async function* regradeChanged(
  site: Site,
  { exercises }: PublishReport,
  sources: ExerciseSource[],
  { dryRun, failOnDrop }: Options,
): AsyncGenerator<RegradeReport> {
  for (const [index, { slug, outcome, submissions }] of exercises.entries()) {
    if (!['published', 'would-publish'].includes(outcome) || submissions === 0) continue;
    const display = new ProgressDisplay(`Regrading ${slug}:`);
    const against = dryRun && sources[index];
    yield await site.regrade(slug, { against, failOnDrop }, display).finally(() => display.clear());
  }
}

export async function run(paths: string[], options: Options): Promise<ExitStatus> {
  if (options.failOnDrop && !options.regrade) throw new InputError('--fail-on-drop needs --regrade.');
  const write = reportDestination(options.out);
  // A path with no exercise stays, for the error that names it.
  const folders = withoutLooseFiles(paths).flatMap((path) => {
    const found = exercisesAt(path);
    return found.length > 0 ? found : [path];
  });
  const sources = folders.map((folder) => readExerciseFolder(folder));
  const display = new ProgressDisplay('Checking');

  return withSite(options, async (site) => {
    const report = await site.publish(sources, options, display).finally(() => display.clear());
    const regrades: RegradeReport[] = [];
    try {
      if (options.regrade)
        for await (const regrade of regradeChanged(site, report, sources, options)) regrades.push(regrade);
    } finally {
      // After a failure too: the report says what was published, and which regrades are still to be run.
      const publishing = { report, folders, regrades: options.regrade && regrades };
      write(publishFormats[options.format](publishing));
      if (options.out !== undefined) process.stdout.write(publishFormats.text(publishing));
    }
    return report.passed ? regradeStatus(regrades, options.failOnDrop) : exitStatus.failed;
  });
}
