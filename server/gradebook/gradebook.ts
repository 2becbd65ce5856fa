import { z } from 'zod';
import { InputError } from '../../grader/shared/input-error.ts';
import { idField } from '../base/http/route.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { chosenAssignments, type Assignment } from '../coursework/assignment.ts';
import {
  gradeStudents,
  listStudents,
  percentOf,
  totalOf,
  type GradedAssignment,
  type GradedItem,
  type Unknown,
} from '../coursework/grade-class.ts';
import { findMembers, sortMembers } from '../membership/find-members.ts';
import { requireRole, type Seat } from '../membership/seats.ts';

export const gradebookQuery = z.object({
  q: z.string().trim().max(200).default('').describe('Words of a name, address, ID or section.'),
  sort: z
    .string()
    .regex(/^(name|section|total|\d+(:.+)?)$/, 'Sort by name, section, total, ASSIGNMENT or ASSIGNMENT:SLUG.')
    .default('name')
    .describe("name, section, total, an assignment's id, or ID:SLUG for one of its exercises."),
  order: z.enum(['asc', 'desc']).default('asc'),
  assignment: idField.optional().describe('Only this assignment.'),
  page: z.coerce.number().int().min(1).default(1),
});

export type GradebookQuery = z.output<typeof gradebookQuery>;

export interface Cell {
  percent: number | null;
  attempts: number;
  late: boolean;
  overridden: boolean;
  waiting: boolean;
  faulted: boolean;
}

export interface GradebookRow {
  student: Row.Member;
  grades: { points: number | null; unknown: Unknown | null; cells: Cell[] }[];
  total: number;
}

export interface Gradebook {
  assignments: Assignment[];
  rows: GradebookRow[];
  /** On all pages. */
  students: number;
  page: number;
  pages: number;
}

const pageSize = 100;

export async function readGradebook(db: Reader, seat: Seat, query: GradebookQuery): Promise<Gradebook> {
  const { course } = requireRole(seat, 'assistant');
  const assignments = await chosenAssignments(db, course, query.assignment);
  const students = sortMembers(findMembers(await listStudents(db, course), query.q));
  const pages = Math.max(1, Math.ceil(students.length / pageSize));
  const page = Math.min(query.page, pages);
  const pageOf = <T>(all: T[]): T[] => all.slice((page - 1) * pageSize, page * pageSize);
  const gradeRows = (chosen: Row.Member[]): Promise<GradebookRow[]> =>
    gradeStudents(db, { course, assignments, students: chosen }, toRow);

  let rows: GradebookRow[];
  if (query.sort === 'name' || query.sort === 'section') {
    const sorted = query.sort === 'name' ? students : sortMembers(students, 'section');
    rows = await gradeRows(pageOf(query.order === 'asc' ? sorted : sorted.toReversed()));
  } else {
    const scoreOf = scoreColumn(assignments, query.sort);
    const sign = query.order === 'asc' ? 1 : -1;
    rows = pageOf(
      (await gradeRows(students)).sort((a, b) => sign * ((scoreOf(a) ?? -1) - (scoreOf(b) ?? -1))),
    );
  }
  return { assignments, rows, students: students.length, page, pages };
}

function toRow(student: Row.Member, grades: GradedAssignment[]): GradebookRow {
  const toCell = (graded: GradedItem): Cell => ({
    percent: percentOf(graded),
    attempts: graded.grade.attemptsUsed,
    late: !graded.override && (graded.grade.counted?.daysLate ?? 0) > 0,
    overridden: graded.override !== undefined,
    waiting: graded.grade.attempts.some(({ standing }) => standing === 'waiting'),
    faulted: graded.grade.faulted,
  });
  return {
    student,
    grades: grades.map(({ points, unknown, items }) => ({ points, unknown, cells: items.map(toCell) })),
    total: totalOf(grades),
  };
}

function scoreColumn(
  assignments: Assignment[],
  sort: string,
): (row: GradebookRow) => number | null | undefined {
  if (sort === 'total') return (row) => row.total;
  for (const [index, { id, items }] of assignments.entries()) {
    if (sort === String(id)) return (row) => row.grades[index]?.points;
    const position = items.findIndex(({ exercise }) => sort === `${id}:${exercise.slug}`);
    if (position >= 0) return (row) => row.grades[index]?.cells[position]?.percent;
  }
  throw new InputError(`The gradebook has no column "${sort}" to sort by.`);
}
