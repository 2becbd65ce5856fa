import { notFound } from '../base/refusal.ts';
import type { Reader, Row } from '../base/store/store.ts';
import type { Seat } from '../membership/seats.ts';
import type { AssignmentRules } from './rules/terms.ts';

export type Item = Row.AssignmentItem & { exercise: Row.Exercise };

export type Assignment = Row.Assignment & AssignmentRules & { items: Item[]; sections: Row.SectionDue[] };

export const withItems = {
  items: { include: { exercise: true }, orderBy: { position: 'asc' } },
  sections: { orderBy: { section: 'asc' } },
} as const;

/** In the order in which they are due. */
export async function listAssignments(db: Reader, course: Row.Course): Promise<Assignment[]> {
  const rows = await db.assignment.findMany({ where: { courseId: course.id }, include: withItems });
  const due = ({ dueAt }: Row.Assignment): number => dueAt?.getTime() ?? Number.MAX_SAFE_INTEGER;
  return (rows as Assignment[]).sort((a, b) => due(a) - due(b) || a.id - b.id);
}

export async function requireAssignment(db: Reader, course: Row.Course, id: number): Promise<Assignment> {
  const row = await db.assignment.findUnique({ where: { id, courseId: course.id }, include: withItems });
  if (!row) throw notFound('assignment');
  return row as Assignment;
}

export function requireItem(assignment: Assignment, slug: string): Item {
  const item = assignment.items.find(({ exercise }) => exercise.slug === slug);
  if (!item) throw notFound('exercise');
  return item;
}

/** All of them, or the one with this id. */
export async function chosenAssignments(db: Reader, course: Row.Course, id?: number): Promise<Assignment[]> {
  return id === undefined ? listAssignments(db, course) : [await requireAssignment(db, course, id)];
}

export function listExtensions(
  db: Reader,
  assignment: Assignment,
): Promise<(Row.Extension & { member: Row.Member })[]> {
  return db.extension.findMany({
    where: { assignmentId: assignment.id },
    include: { member: true },
    orderBy: { memberId: 'asc' },
  });
}

/** One that had not opened when its course was archived never does. */
export function hasOpened(
  { opensAt }: Row.Assignment,
  { archivedAt }: Pick<Row.Course, 'archivedAt'>,
): boolean {
  return opensAt <= (archivedAt ?? new Date());
}

/** Students know nothing of an assignment before it opens. */
export async function listShownAssignments(db: Reader, { course, role }: Seat): Promise<Assignment[]> {
  return (await listAssignments(db, course)).filter((each) => role !== 'student' || hasOpened(each, course));
}

export async function requireShownAssignment(
  db: Reader,
  { course, role }: Seat,
  id: number,
): Promise<Assignment> {
  const assignment = await requireAssignment(db, course, id);
  if (role === 'student' && !hasOpened(assignment, course)) throw notFound('assignment');
  return assignment;
}

/** Where a student works on an exercise for an assignment. */
export function workspacePath(slug: string, assignmentId: number): string {
  return `/exercises/${slug}?assignment=${assignmentId}`;
}
