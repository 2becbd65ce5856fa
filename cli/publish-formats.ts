import { describeProblem } from '../grader/parent/exercise/problem.ts';
import { formatJson } from '../grader/parent/reports/json.ts';
import { formatJunit, type JunitCase } from '../grader/parent/reports/junit.ts';
import { printableText } from '../grader/parent/reports/printable.ts';
import type { PublishReport } from '../server/exercises/publish-report.ts';
import { formatRegrade, regradeSuite } from '../server/regrade/formats/format-regrade.ts';
import type { RegradeReport } from '../server/regrade/report.ts';

export interface Publishing {
  report: PublishReport;
  /** In the order of the report's exercises. */
  folders: string[];
  /** Only with `--regrade`. */
  regrades?: RegradeReport[];
}

function describeOutcome({ report, folders, regrades }: Publishing, index: number): string[] {
  const { slug, outcome, problems, submissions, version: hash } = report.exercises[index]!;
  const version = `version ${hash?.slice(0, 12)}`;
  switch (outcome) {
    case 'failed':
      return [
        ...problems.map((problem) => describeProblem(problem, folders[index]!.replace(/\/+$/, ''))),
        `${slug}: failed its check, so nothing was published.`,
      ];
    case 'held-back':
      return [`${slug}: passed its check, but was not published, since another failed.`];
    case 'unchanged':
      return [`${slug}: unchanged; ${version} is already published.`];
    case 'would-publish':
      return [`${slug}: passed its check, and would be published as ${version}.`];
    case 'published': {
      const isDue = submissions > 0 && !regrades?.some(({ exercise }) => exercise === slug);
      const advice = `Stored submissions (${submissions}) keep their grades until \`treegrade regrade ${slug}\`.`;
      return [`${slug}: published ${version}.`, ...(isDue ? [advice] : [])];
    }
  }
}

function asText(publishing: Publishing): string {
  const lines = publishing.folders.flatMap((_, index) => describeOutcome(publishing, index));
  const regrades = (publishing.regrades ?? []).map((report) => formatRegrade(report, 'text'));
  return [printableText(`${lines.join('\n')}\n`), ...regrades].join('\n');
}

function asJunit(publishing: Publishing): string {
  const cases = publishing.report.exercises.map(({ slug, outcome }, index): JunitCase => {
    const details = describeOutcome(publishing, index).join('\n');
    const problem = { kind: 'failure', type: 'check', message: 'It failed its check.', details } as const;
    return { name: slug, className: 'check', ...(outcome === 'failed' && { problem }) };
  });
  const regrades = (publishing.regrades ?? []).map(regradeSuite);
  return formatJunit('treegrade publish', [{ name: 'check', properties: {}, cases }, ...regrades]);
}

export const publishFormats = {
  text: asText,
  json: ({ report, regrades }: Publishing): string => formatJson({ ...report, regrades }),
  junit: asJunit,
};
