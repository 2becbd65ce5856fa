// Whose grades a regrade of an exercise may move.
import { empty, join, sqltag as sql, type Sql } from '@prisma/client/runtime/client';
import type { User } from '../base/identity/user.ts';
import type { Reader, Row } from '../base/store/store.ts';

export const skipReasons = ['archived', 'keeps-version', 'not-yours'] as const;

export interface Limit {
  course?: Row.Course | undefined;
  /** Of that course. */
  assignmentId?: number | undefined;
  /** An undo also reaches the assignments that keep a version. */
  undoing?: boolean;
}

export interface Scope {
  exerciseId: number;
  courseId: number | null;
  /** Work that counts for no assignment is in it. */
  practice: boolean;
  /** The assignments that are in it, by id. */
  courses: Map<number, Row.Course>;
  itemIds: number[];
  /** By item id: the versions that they keep, and would give up. */
  kept: Record<number, string>;
  skipped: { assignment: Row.Assignment; course: Row.Course; reason: (typeof skipReasons)[number] }[];
}

/** Limited to a course, it takes that course's assignments to the newest version. With no user, every right is given. */
export async function resolveScope(
  db: Reader,
  user: User | undefined,
  { id: exerciseId }: Row.Exercise,
  limit: Limit = {},
): Promise<Scope> {
  const instructors = { userId: user?.id ?? 0, role: 'instructor', removedAt: null };
  const assignments = await db.assignment.findMany({
    where: {
      id: limit.assignmentId,
      courseId: limit.course?.id,
      OR: [{ items: { some: { exerciseId } } }, { handIns: { some: { exerciseId } } }],
    },
    include: { items: { where: { exerciseId } }, course: { include: { members: { where: instructors } } } },
    orderBy: { id: 'asc' },
  });
  const scope: Scope = {
    exerciseId,
    courseId: limit.course?.id ?? null,
    practice: !limit.course,
    courses: new Map(),
    itemIds: [],
    kept: {},
    skipped: [],
  };
  for (const {
    items: [item],
    course: { members, ...course },
    ...assignment
  } of assignments) {
    const skip = (reason: (typeof skipReasons)[number]): number =>
      scope.skipped.push({ assignment, course, reason });
    if (user && user.role !== 'admin' && members.length === 0) skip('not-yours');
    else if (course.archivedAt) skip('archived');
    else if (item?.keptHash && !limit.course && !limit.undoing) skip('keeps-version');
    else {
      scope.courses.set(assignment.id, course);
      if (item) scope.itemIds.push(item.id);
      if (item?.keptHash) scope.kept[item.id] = item.keptHash;
    }
  }
  return scope;
}

/** `FROM` and `WHERE` for the gradings `g` that count in a scope: a row for each tie `h`, and one for untied work. */
export function countingIn({ exerciseId, practice, courses }: Scope): Sql {
  return sql`
    FROM "Submission" s JOIN "Grade" c ON c."submissionId" = s."id"
    LEFT JOIN "HandIn" h ON h."submissionId" = s."id"
    JOIN "Grading" g ON g."id" = COALESCE(h."gradingId", c."gradingId")
    WHERE s."exerciseId" = ${exerciseId} AND (
      h."assignmentId" IN (${join([0, ...courses.keys()])}) AND NOT h."awaitsGrading"
      ${practice ? sql`OR h."assignmentId" IS NULL` : empty})`;
}

/** A grading that counts, with the assignments of the scope that it counts for. */
export interface CountingGrade {
  gradingId: number;
  assignmentIds: number[];
}

/** Those that meet a condition on `g`, with identical sources next to each other. */
export async function listCounting(db: Reader, scope: Scope, condition: Sql): Promise<CountingGrade[]> {
  const rows = await db.$queryRaw<{ gradingId: number; assignmentId: number | null }[]>`
    SELECT g."id" AS "gradingId", h."assignmentId" ${countingIn(scope)} AND (${condition})
    ORDER BY s."sourceHash", s."id", g."id", h."assignmentId"`;
  return [...Map.groupBy(rows, ({ gradingId }) => gradingId)].map(([gradingId, ties]) => ({
    gradingId,
    assignmentIds: ties.flatMap(({ assignmentId }) => assignmentId ?? []),
  }));
}

/** Regrades are undone last first: this is the last whose grades, or whose version, still count in the scope. */
export async function findUndoableRun(db: Reader, scope: Scope): Promise<Row.RegradeRun | null> {
  const standing = await db.$queryRaw<{ id: number }[]>`
    SELECT DISTINCT g."regradeRunId" AS "id" ${countingIn(scope)} AND g."regradeRunId" IS NOT NULL`;
  const runs = await db.regradeRun.findMany({
    where: { exerciseId: scope.exerciseId, appliedAt: { not: null } },
    orderBy: [{ appliedAt: 'desc' }, { id: 'desc' }],
  });
  const isStanding = (run: Row.RegradeRun): boolean =>
    standing.some(({ id }) => id === run.id) || (!run.undoneAt && givenUpIn(scope, run).length > 0);
  return runs.find(isStanding) ?? null;
}

/** The versions that the scope's assignments kept until this run. */
export function givenUpIn(
  { itemIds }: Scope,
  { keptBefore }: Row.RegradeRun,
): { id: number; keptHash: string }[] {
  const kept = JSON.parse(keptBefore ?? '{}') as Scope['kept'];
  return itemIds.flatMap((id) => (kept[id] ? { id, keptHash: kept[id] } : []));
}
