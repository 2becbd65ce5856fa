import type { CsvCell } from '../../grader/parent/reports/csv.ts';
import { matchable, splitName, type GradeSheet, type SheetStudent } from './sheet.ts';

const identityColumns = [
  'Student',
  'ID',
  'SIS User ID',
  'SIS Login ID',
  'Integration ID',
  'Root Account',
  'Section',
];
const always = ['Student', 'ID', 'SIS Login ID', 'Section'];

/** Canvas finds its identity columns by their order, and its students by ID or, failing that, by the SIS columns. */
export function canvasRows({ assignments, students }: GradeSheet): CsvCell[][] {
  const rows = matchable(students).map((student) => ({ student, identity: identityOf(student) }));
  const columns = identityColumns.filter(
    (column) => always.includes(column) || rows.some(({ identity }) => identity[column] !== undefined),
  );
  return [
    [...columns, ...headingsFor(assignments.map(({ title }) => title))],
    ['    Points Possible', ...columns.slice(1).map(() => ''), ...assignments.map(({ points }) => points)],
    ...rows.map(({ student, identity }) => [
      ...columns.map((column) => identity[column]),
      ...student.grades.map(({ points }) => points),
    ]),
  ];
}

/**
 * Canvas drops a column that sounds like one of its totals, takes the 2 of `Lab (2)` for an assignment's ID, and finds
 * a column by its heading, so that the second of two alike would get the first one's grades.
 */
function headingsFor(titles: string[]): string[] {
  const taken = new Set([...identityColumns, 'LastName', 'FirstName']);
  return titles.map((title) => {
    const plain = title
      .replace(/(Current|Final|Override) (Score|Points|Grade|Status)/g, '$1-$2')
      .replace(/\((\d+)\)$/, '[$1]');
    let heading = plain;
    for (let copy = 2; taken.has(heading); copy++) heading = `${plain} #${copy}`;
    taken.add(heading);
    return heading;
  });
}

function identityOf(student: SheetStudent): Record<string, CsvCell> {
  if (student.canvasId) return { ...student.lmsColumns, ID: student.canvasId };
  const { first, last } = splitName(student);
  return {
    Student: first ? `${last}, ${first}` : last,
    'SIS User ID': student.studentId ?? undefined,
    'SIS Login ID': student.login ?? student.email,
    Section: student.section,
  };
}
