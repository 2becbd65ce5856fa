import type { Reader } from '../base/store/store.ts';
import { chosenAssignments } from '../coursework/assignment.ts';
import {
  gradeStudents,
  listStudents,
  percentOf,
  totalOf,
  type GradedAssignment,
} from '../coursework/grade-class.ts';
import { sortMembers } from '../membership/find-members.ts';
import { identityOf, lmsColumnsOf, type Identity, type LmsColumns } from '../membership/identity.ts';
import { requireRole, type Seat } from '../membership/seats.ts';

export interface SheetStudent extends Identity {
  /** False for someone who came by the join code, and so typed their own name and address. */
  fromRoster: boolean;
  lmsColumns: LmsColumns;
  /** For each assignment: its points, and the per cent for each of its exercises. */
  grades: { points: number | null; percents: (number | null)[] }[];
  total: number | null;
}

/** What every export is made from. */
export interface GradeSheet {
  assignments: { title: string; points: number; exercises: string[] }[];
  students: SheetStudent[];
}

/**
 * The students whom another system can match. Anyone can register any address, so an account that joined by code
 * must not put its grades on a roster student's row.
 */
export function matchable(students: SheetStudent[]): SheetStudent[] {
  const listed = students.filter((student) => student.fromRoster);
  const taken = new Set(listed.flatMap(({ email, login }) => [email, login?.toLowerCase()]));
  return students.filter((student) => student.fromRoster || !taken.has(student.email));
}

/** As the roster had it, or else with the last word as the family name. */
export function splitName({ name, lmsColumns }: SheetStudent): { first: string; last: string } {
  const { 'First name': first, 'Last name': last, Student: sortable = name } = lmsColumns;
  if (first !== undefined && last !== undefined) return { first, last };
  const comma = sortable.indexOf(',');
  if (comma >= 0) return { first: sortable.slice(comma + 1).trim(), last: sortable.slice(0, comma) };
  const words = name.split(' ');
  return { first: words.slice(0, -1).join(' '), last: words.at(-1) ?? '' };
}

function knownTotal(grades: GradedAssignment[]): number | null {
  const total = totalOf(grades);
  return grades.some(({ points, unknown }) => unknown && (points !== null || total === 0)) ? null : total;
}

/** A cell is empty where it would say 0, or too little, for what is not known. */
export async function readGradeSheet(db: Reader, seat: Seat, assignmentId?: number): Promise<GradeSheet> {
  const { course } = requireRole(seat, 'assistant');
  const assignments = await chosenAssignments(db, course, assignmentId);
  const students = sortMembers(await listStudents(db, course));
  return {
    assignments: assignments.map(({ title, points, items }) => ({
      title,
      points,
      exercises: items.map(({ exercise }) => exercise.title),
    })),
    students: await gradeStudents(db, { course, assignments, students }, (student, grades) => ({
      ...identityOf(student),
      fromRoster: student.fromRoster,
      lmsColumns: lmsColumnsOf(student),
      grades: grades.map(({ points, unknown, items }) => ({
        points: unknown ? null : points,
        percents: items.map((item) => (item.grade.unknown ? null : percentOf(item))),
      })),
      total: knownTotal(grades),
    })),
  };
}
