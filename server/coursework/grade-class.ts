import type { Reader, Row } from '../base/store/store.ts';
import { workerOf } from '../membership/loaded-work.ts';
import type { Assignment, Item } from './assignment.ts';
import { attemptsAt, loadAttempts, type StoredAttempt } from './attempts.ts';
import { assignmentPoints, gradeItem, roundScore, type ItemGrade } from './rules/grade.ts';
import { termsOf, type Terms } from './rules/terms.ts';

export interface GradedItem {
  item: Item;
  grade: ItemGrade<StoredAttempt>;
  override: Row.Override | undefined;
}

export interface GradedAssignment {
  assignment: Assignment;
  terms: Terms;
  extension: Row.Extension | undefined;
  items: GradedItem[];
  points: number | null;
  /** Why the points may be too low: they take as 0 something that is not known. */
  unknown: Unknown | null;
}

export const unknowns = ['unclaimed', 'fault', 'waiting'] as const;

export type Unknown = (typeof unknowns)[number];

function unknownIn(student: Row.Member, items: GradedItem[]): Unknown | null {
  const hasWork = items.some(({ grade }) => grade.attempts.length > 0);
  if (student.userId === null && !hasWork)
    return items.every(({ override }) => override) ? null : 'unclaimed';
  const open = items.filter(({ grade }) => grade.unknown);
  if (open.length === 0) return null;
  return open.some(({ grade }) => grade.faulted) ? 'fault' : 'waiting';
}

export function listStudents(db: Reader, course: Row.Course): Promise<Row.Member[]> {
  return db.member.findMany({
    where: { courseId: course.id, role: 'student', removedAt: null },
    orderBy: { id: 'asc' },
  });
}

const studentsAtOnce = 100;

/**
 * Every grade comes from here, so that the gradebook, the exports and a student's own page agree.
 * `keep` picks what is wanted of each student's grades, so that a large class's working is never all in memory.
 */
export async function gradeStudents<T>(
  db: Reader,
  {
    course,
    assignments,
    students,
  }: { course: Row.Course; assignments: Assignment[]; students: Row.Member[] },
  keep: (student: Row.Member, grades: GradedAssignment[]) => T,
): Promise<T[]> {
  const now = course.archivedAt?.getTime() ?? Date.now();
  // Shared by a section, since a deadline remembers its late days.
  const termsBySection = new Map<string | null, Terms[]>();
  function usualTerms(section: string | null): Terms[] {
    const terms =
      termsBySection.get(section) ??
      assignments.map((each) => termsOf(each, course.timeZone, undefined, section));
    termsBySection.set(section, terms);
    return terms;
  }
  const kept: T[] = [];

  for (let start = 0; start < students.length; start += studentsAtOnce) {
    const batch = students.slice(start, start + studentsAtOnce);
    const where = { memberId: { in: batch.map((student) => student.id) } };
    const extensions = Map.groupBy(await db.extension.findMany({ where }), (row) => row.memberId);
    const overrides = Map.groupBy(await db.override.findMany({ where }), (row) => row.memberId);
    const attempts = await loadAttempts(
      db,
      batch.flatMap((student) => workerOf(student) ?? []),
      assignments.map(({ id }) => id),
    );

    for (const student of batch) {
      const usual = usualTerms(student.section);
      const grades = assignments.map((assignment, index): GradedAssignment => {
        const extension = extensions.get(student.id)?.find((row) => row.assignmentId === assignment.id);
        const terms = extension
          ? termsOf(assignment, course.timeZone, extension, student.section)
          : usual[index]!;
        const items = assignment.items.map((item) => {
          const override = overrides.get(student.id)?.find((row) => row.itemId === item.id);
          const own = attemptsAt(attempts, workerOf(student), item);
          return { item, override, grade: gradeItem(terms, own, override?.score) };
        });
        const weighed = items.map(({ item, grade }) => ({ weight: item.weight, percent: grade.percent }));
        const pastDue = now > (terms.deadline?.endsAt ?? Infinity);
        return {
          assignment,
          terms,
          extension,
          items,
          points: assignmentPoints(assignment.points, weighed, pastDue),
          unknown: unknownIn(student, items),
        };
      });
      kept.push(keep(student, grades));
    }
  }
  return kept;
}

export function percentOf({ grade }: GradedItem): number | null {
  return grade.percent === null ? null : roundScore(grade.percent);
}

export function totalOf(grades: GradedAssignment[]): number {
  return roundScore(grades.reduce((sum, { points }) => sum + (points ?? 0), 0));
}
