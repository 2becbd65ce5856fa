import { formatCsv } from '../../../grader/parent/reports/csv.ts';
import { formatJson } from '../../../grader/parent/reports/json.ts';
import { formatJunit, type JunitCase, type JunitSuite } from '../../../grader/parent/reports/junit.ts';
import { printableLine } from '../../../grader/parent/reports/printable.ts';
import { giveOthersATurn } from '../../base/turns.ts';
import type { RegradeReport, Subject } from '../report.ts';
import { describeCourses, describeGroup, describeScores, describeTotals } from './wording.ts';

const describeSubject = ({ name, student, submission }: Subject): string =>
  `${name} <${student}>, submission ${submission}`;

function asText(report: RegradeReport): string {
  const hasCourses = report.courses.some(({ course }) => course !== null);
  const entries = [
    ...[...Map.groupBy(report.changed, describeCourses)].flatMap(([courses, changes]) => [
      ...(hasCourses ? [`${courses}:`] : []),
      ...changes.flatMap((change) => [
        `${change.direction.padEnd(5)} ${describeScores(change).padEnd(17)}  ${describeSubject(change)}`,
        ...change.groups.map((group) => `        - ${describeGroup(group)}`),
      ]),
    ]),
    ...report.errors.map(
      (error) => `${'grader-error'.padEnd(23)}  ${describeSubject(error)}: ${error.message}`,
    ),
  ];
  const lines = [
    `${report.exercise}, version ${report.version.slice(0, 12)}`,
    '',
    ...(entries.length > 0 ? [...entries, ''] : []),
    ...(hasCourses
      ? report.courses.map(
          ({ course, total, up, down }) => `${course ?? 'Practice'}: ${up} up, ${down} down, of ${total}.`,
        )
      : []),
    ...describeTotals(report),
  ];
  return `${lines.map(printableLine).join('\n')}\n`;
}

function asCsv({ changed, errors }: Pick<RegradeReport, 'changed' | 'errors'>): string {
  const figures = ['oldScore', 'newScore', 'oldMaxScore', 'newMaxScore', 'oldVerdict', 'newVerdict'] as const;
  const who = ({ submission, student, name }: Subject): (string | number)[] => [
    submission,
    printableLine(student),
    printableLine(name),
  ];
  return formatCsv([
    ['submission', 'student', 'name', 'direction', ...figures, 'groups', 'courses'],
    ...changed.map((change) => [
      ...who(change),
      change.direction,
      ...figures.map((figure) => change[figure]),
      printableLine(change.groups.map(describeGroup).join('; ')),
      change.courses.join(', '),
    ]),
    ...errors.map((error) => [
      ...who(error),
      'grader-error',
      ...figures.map(() => null),
      null,
      error.courses.join(', '),
    ]),
  ]);
}

const rowsPerPiece = 200;

/** The same text for a server, which answers others meanwhile. */
export async function asCsvInTurns({ changed, errors }: RegradeReport): Promise<string> {
  const header = asCsv({ changed: [], errors: [] });
  let text = header;
  for (let start = 0; start < changed.length; start += rowsPerPiece) {
    text += asCsv({ changed: changed.slice(start, start + rowsPerPiece), errors: [] }).slice(header.length);
    await giveOthersATurn();
  }
  return text + asCsv({ changed: [], errors }).slice(header.length);
}

/** A fall is a failure and a rise passes. One more case holds the totals, since CI rejects a report with none. */
export function regradeSuite(report: RegradeReport): JunitSuite {
  const { exercise: className, version, outcome, total, up, down, same, failed, queued } = report;
  const changes = report.changed.map((change): JunitCase => {
    const message = describeScores(change);
    const details = change.groups.map(describeGroup).join('\n');
    const problem = { kind: 'failure', type: 'score-fell', message, details } as const;
    return {
      name: `${describeSubject(change)}: ${message}`,
      className: [className, ...change.courses].join('.'),
      ...(change.direction === 'down' && { problem }),
    };
  });
  const errors = report.errors.map(({ message, ...subject }): JunitCase => ({
    name: describeSubject(subject),
    className,
    problem: { kind: 'error', type: 'grader-error', message, details: 'The earlier grade stands.' },
  }));
  const totals = { name: describeTotals(report).join(' '), className };
  const properties = { version, outcome, total, up, down, same, failed, queued };
  return { name: className, properties, cases: [...changes, ...errors, totals] };
}

const asJunit = (report: RegradeReport): string => formatJunit('treegrade regrade', [regradeSuite(report)]);

const writers = { text: asText, json: formatJson, csv: asCsv, junit: asJunit };

export type RegradeFormat = keyof typeof writers;

export function formatRegrade(report: RegradeReport, format: RegradeFormat): string {
  return writers[format](report);
}
