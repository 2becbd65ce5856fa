import type { User } from '../base/identity/user.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { countingIn, type Limit, type Scope } from '../submissions/regrade-scope.ts';
import type { Comparison } from './compare.ts';
import type { Change, RegradeReport, Subject } from './report.ts';

/** By course, with practice last, and then by student. */
function inOrder<T extends Subject>(subjects: T[]): T[] {
  return subjects
    .map((subject) => ({ subject, key: `${subject.courses.join() || '\uffff'}\0${subject.student}` }))
    .sort((a, b) => (a.key === b.key ? a.subject.submission - b.subject.submission : a.key < b.key ? -1 : 1))
    .map(({ subject }) => subject);
}

async function countByCourse(db: Reader, scope: Scope, changed: Change[]): Promise<RegradeReport['courses']> {
  const rows = await db.$queryRaw<{ course: string | null; total: bigint }[]>`
    SELECT k."code" AS "course", COUNT(DISTINCT t."id") AS "total"
    FROM (SELECT g."id", h."assignmentId" ${countingIn(scope)}) t
    LEFT JOIN "Assignment" a ON a."id" = t."assignmentId" LEFT JOIN "Course" k ON k."id" = a."courseId"
    GROUP BY k."code" ORDER BY k."code" IS NULL, k."code"`;
  return rows.map(({ course, total }) => {
    const own = changed.filter(({ courses }) =>
      course === null ? courses.length === 0 : courses.includes(course),
    );
    const up = own.filter(({ direction }) => direction === 'up').length;
    return { course, total: Number(total), up, down: own.length - up };
  });
}

async function countSkipped(db: Reader, { exerciseId, skipped }: Scope): Promise<RegradeReport['skipped']> {
  const counts: RegradeReport['skipped'] = [];
  for (const alike of Map.groupBy(skipped, ({ course, reason }) =>
    reason === 'not-yours' ? reason : course.id,
  ).values()) {
    const { course, reason } = alike[0]!;
    const handIns = { some: { assignmentId: { in: alike.map(({ assignment }) => assignment.id) } } };
    const submissions = await db.submission.count({ where: { exerciseId, handIns } });
    counts.push({ course: reason === 'not-yours' ? null : course.code, reason, submissions });
  }
  return counts;
}

/** Staff know a student by the class list, whatever the account, or the stand-in for one, calls itself. */
async function listedAs(db: Reader, { courses }: Scope): Promise<Map<string | undefined, Partial<Subject>>> {
  const places = await db.member.findMany({
    where: { courseId: { in: [...courses.values()].map(({ id }) => id) }, fromRoster: true },
    select: { name: true, email: true, login: true, standInId: true, user: { select: { email: true } } },
  });
  const empty = await db.user.findMany({
    where: { erasedAt: { not: null } },
    select: { id: true, email: true },
  });
  const addressOf = new Map<number | null, string>(empty.map(({ id, email }) => [id, email]));
  return new Map(
    places.map(({ name, email, login, standInId, user }) =>
      user ? [user.email, { name }] : [addressOf.get(standInId), { name, student: email ?? login ?? '' }],
    ),
  );
}

/** The totals cover the whole scope. The lists name no practice but the user's own, unless the user may read any. */
export async function summarize(
  db: Reader,
  user: User | undefined,
  { exercise, scope, limit }: { exercise: Row.Exercise; scope: Scope; limit: Limit },
  found: Comparison & Pick<RegradeReport, 'version' | 'outcome' | 'run'>,
): Promise<RegradeReport> {
  const { version, outcome, run, graded, resumed, changed, errors } = found;
  const tied = { handIns: { some: { assignmentId: { in: [...scope.courses.keys()] } } } };
  const queued = await db.submission.count({
    where: {
      exerciseId: exercise.id,
      grade: null,
      OR: [tied, ...(scope.practice ? [{ handIns: { none: {} } }] : [])],
    },
  });
  const [counted] = await db.$queryRaw<
    { count: bigint }[]
  >`SELECT COUNT(DISTINCT g."id") AS "count" ${countingIn(scope)}`;
  const withGrade = Number(counted?.count);
  const up = changed.filter(({ direction }) => direction === 'up').length;
  const isVisible = ({ courses, student }: Subject): boolean =>
    !user || user.role === 'admin' || courses.length > 0 || student === user.email;
  const names = await listedAs(db, scope);
  const listed = <T extends Subject>(subjects: T[]): T[] =>
    inOrder(subjects.filter(isVisible).map((each) => ({ ...each, ...names.get(each.student) })));
  const lists = { changed: listed(changed), errors: listed(errors) };
  return {
    exercise: exercise.slug,
    version,
    outcome,
    run,
    course: limit.course?.code ?? null,
    total: withGrade + queued,
    up,
    down: changed.length - up,
    same: withGrade - changed.length - errors.length,
    failed: errors.length,
    queued,
    graded,
    resumed,
    courses: await countByCourse(db, scope, changed),
    skipped: await countSkipped(db, scope),
    ...lists,
  };
}
