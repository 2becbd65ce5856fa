import { join, relative } from 'node:path';
import { pMapIterable } from 'p-map';
import type { CheckReport } from '../../grader/parent/check/report.ts';
import { formatCheckReport, formatShare } from '../../grader/parent/check/report-text.ts';
import { readExerciseFolder } from '../../grader/parent/exercise/folder.ts';
import { Grader } from '../../grader/parent/grader.ts';
import { packagePath } from '../../grader/parent/package-root.ts';
import { InputError } from '../../grader/shared/input-error.ts';
import { refreshDeclarations } from '../editor-declarations.ts';
import { exercisesAt, withoutLooseFiles } from '../exercise-folders.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';

const bundled = relative('.', packagePath('exercises')) || '.';

function foldersFor(name: string): string[] {
  const found = [name, ...(/^[a-z0-9-]+$/.test(name) ? [join(bundled, name)] : [])]
    .map(exercisesAt)
    .find(({ length }) => length > 0);
  if (!found)
    throw new InputError(`"${name}" is neither a folder with an exercise.ts nor a bundled exercise.`);
  return found;
}

function summary(reports: CheckReport[]): string {
  const sum = (count: (report: CheckReport) => number | undefined): number =>
    reports.reduce((all, report) => all + (count(report) ?? 0), 0);
  const share = formatShare({
    caught: sum(({ mutation }) => mutation?.caught),
    total: sum(({ mutation }) => mutation?.total),
  });
  const equivalent = sum(
    ({ mutation }) => mutation?.survivors.filter(({ reason }) => reason !== null).length,
  );
  return `${sum(({ passed }) => Number(passed))} of ${reports.length} exercises pass; ${share}, ${equivalent} marked equivalent.`;
}

export async function run(names: string[], { format }: { format: 'text' | 'json' }): Promise<ExitStatus> {
  const nearby = (): string[] | undefined =>
    ['.', 'exercises', bundled].map(exercisesAt).find(({ length }) => length > 0);
  const folders = names.length > 0 ? withoutLooseFiles(names).flatMap(foldersFor) : nearby()!;
  const sources = folders.map(readExerciseFolder);
  const grader = new Grader();
  const reports: CheckReport[] = [];
  try {
    for await (const report of pMapIterable(sources, (source) => grader.check(source), { concurrency: 2 })) {
      if (format === 'text') console.log(formatCheckReport(report, folders[reports.length]!));
      await refreshDeclarations(grader, folders[reports.length]!, sources[reports.length]!);
      reports.push({ ...report, version: null });
    }
  } finally {
    await grader.close();
  }
  if (format === 'json')
    console.log(
      JSON.stringify(
        reports.map(({ version, ...report }) => report),
        null,
        2,
      ),
    );
  else if (reports.length > 1) console.log(`\n${summary(reports)}`);
  return reports.every(({ passed }) => passed) ? exitStatus.ok : exitStatus.failed;
}
