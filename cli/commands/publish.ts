import { readExerciseFolder } from '../../grader/parent/exercise/folder.ts';
import { describeProblem } from '../../grader/parent/exercise/problem.ts';
import { formatJson } from '../../grader/parent/reports/json.ts';
import { printableText } from '../../grader/parent/reports/printable.ts';
import type { ExerciseSource } from '../../grader/shared/exercise-version.ts';
import { publishReportSchema, type PublishReport } from '../../server/exercises/publish-report.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';
import { ProgressDisplay } from '../progress.ts';
import { postToServer } from '../remote-server.ts';

interface Options {
  format: 'text' | 'json';
  owner?: string;
  server?: string;
  data?: string;
}

async function obtainReport(
  exercises: ExerciseSource[],
  { server, owner, data }: Options,
  display: ProgressDisplay,
): Promise<PublishReport> {
  if (server !== undefined) {
    return postToServer(
      server,
      { path: '/publications', body: { exercises }, answer: publishReportSchema },
      display,
    );
  }
  const { withServices } = await import('../with-services.ts');
  const { requireUserByEmail } = await import('../../server/accounts/users.ts');
  const { checkAndPublish, publisherFor } = await import('../../server/exercises/check-and-publish.ts');
  return withServices({ data }, async (services) => {
    const user = owner === undefined ? undefined : await requireUserByEmail(services.store.read, owner);
    const publisher = user ? { ...publisherFor(user), ownerId: user.id } : {};
    return checkAndPublish(services, publisher, exercises, { onProgress: display.update });
  });
}

function describeOutcome(exercise: PublishReport['exercises'][number], folder: string): string[] {
  const { slug, outcome, problems, submissions } = exercise;
  const version = `version ${exercise.version?.slice(0, 12)}`;
  switch (outcome) {
    case 'failed':
      return [
        ...problems.map((problem) => describeProblem(problem, folder)),
        `${slug}: failed its check, so nothing was published.`,
      ];
    case 'held-back':
      return [`${slug}: passed its check, but was not published, since another failed.`];
    case 'unchanged':
      return [`${slug}: unchanged; ${version} is already published.`];
    case 'published': {
      const advice = `Stored submissions (${submissions}) keep their grades until \`treegrade regrade ${slug}\`.`;
      return [`${slug}: published ${version}.`, ...(submissions > 0 ? [advice] : [])];
    }
  }
}

export async function run(folders: string[], options: Options): Promise<ExitStatus> {
  const exercises = folders.map((folder) => readExerciseFolder(folder));
  const display = new ProgressDisplay('Checking');
  const report = await obtainReport(exercises, options, display).finally(() => display.clear());
  const lines = report.exercises.flatMap((exercise, index) =>
    describeOutcome(exercise, folders[index]?.replace(/\/+$/, '') ?? exercise.slug),
  );
  process.stdout.write(
    options.format === 'json' ? formatJson(report) : printableText(`${lines.join('\n')}\n`),
  );
  return report.passed ? exitStatus.ok : exitStatus.failed;
}
