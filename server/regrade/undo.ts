import { sqltag as sql } from '@prisma/client/runtime/client';
import type { User } from '../base/identity/user.ts';
import { jobTopic } from '../base/queue/queue.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader } from '../base/store/store.ts';
import { gradesLock } from '../submissions/gradings.ts';
import { readResult } from '../submissions/outdated.ts';
import {
  findUndoableRun,
  givenUpIn,
  listCounting,
  resolveScope,
  type CountingGrade,
  type Scope,
} from '../submissions/regrade-scope.ts';
import { changeOf, directionOf, subjectOf } from './changes.ts';
import { logInCourses } from './course-log.ts';
import { requireRegradeRight, type RegradeLimit } from './permissions.ts';
import type { Change, RegradeReport } from './report.ts';
import { summarize } from './summary.ts';
import { switchGrades, type Replacement } from './switch-grades.ts';

export interface UndoOptions extends RegradeLimit {
  dryRun?: boolean;
  /** Refuse unless this is the regrade to be undone, so that a request sent twice undoes only one. */
  run?: number;
}

const pageSize = 500;

const gradesOfRun = (db: Reader, scope: Scope, runId: number): Promise<CountingGrade[]> =>
  listCounting(db, scope, sql`g."regradeRunId" = ${runId}`);

async function planUndo(
  db: Reader,
  scope: Scope,
  grades: CountingGrade[],
): Promise<{ changed: Change[]; replacements: Replacement[] }> {
  const changed: Change[] = [];
  const replacements: Replacement[] = [];
  for (let start = 0; start < grades.length; start += pageSize) {
    const tiesOf = new Map(
      grades.slice(start, start + pageSize).map(({ gradingId, assignmentIds }) => [gradingId, assignmentIds]),
    );
    const page = await db.grading.findMany({
      where: { id: { in: [...tiesOf.keys()] } },
      omit: { result: true },
      include: {
        submission: { select: { id: true, userId: true, user: { select: { email: true, name: true } } } },
        grade: true,
      },
    });
    const replaced = await db.grading.findMany({
      where: { id: { in: page.flatMap(({ replacesId }) => replacesId ?? []) } },
      omit: { result: true },
      include: { feedback: { select: { lacksLine: true } } },
    });
    const byId = new Map<number | null, (typeof replaced)[number]>(replaced.map((one) => [one.id, one]));
    for (const { submission, grade, ...present } of page) {
      const earlier = byId.get(present.replacesId);
      if (!earlier) throw new Error(`Grading ${present.id} does not say which grading it replaced.`);
      const assignmentIds = tiesOf.get(present.id)!;
      replacements.push({
        id: submission.id,
        userId: submission.userId,
        gradingId: earlier.id,
        assignmentIds,
        before: present,
        after: earlier,
        failing: earlier.verdict !== 'accepted',
        needsFeedback: (earlier.feedback?.lacksLine ?? true) && earlier.score !== null,
        likelyMistakeId: grade?.mistakeId ?? null,
      });
      if (directionOf(present, earlier) === 'same') continue;
      const subject = subjectOf(submission, assignmentIds, scope);
      changed.push(changeOf(subject, await readResult(db, present.id), await readResult(db, earlier.id)));
    }
  }
  return { changed, replacements };
}

/** Gives back, all at once, the grades that the last regrade replaced. The published version stays as it is. */
export async function undoRegrade(
  { store, queue, signals }: Services,
  user: User | undefined,
  slug: string,
  options: UndoOptions = {},
): Promise<RegradeReport> {
  const { exercise, limit } = await requireRegradeRight(store.read, user, slug, options);
  const scopeIn = (db: Reader): Promise<Scope> =>
    resolveScope(db, user, exercise, { ...limit, undoing: true });
  const scope = await scopeIn(store.read);
  const run = await findUndoableRun(store.read, scope);
  if (!run) throw new Refusal(409, `There is no regrade of ${exercise.slug} to undo.`);
  const notLast = new Refusal(409, 'That regrade is no longer the last one, so nothing was undone.');
  if ((options.run ?? run.id) !== run.id) throw notLast;

  const grades = await gradesOfRun(store.read, scope, run.id);
  const { changed, replacements } = await planUndo(store.read, scope, grades);
  if (!options.dryRun) {
    await store.write(
      async (tx) => {
        const present = await scopeIn(tx);
        const isAsPlanned = JSON.stringify(await gradesOfRun(tx, present, run.id)) === JSON.stringify(grades);
        if (!isAsPlanned || (await findUndoableRun(tx, present))?.id !== run.id) throw notLast;
        await tx.regradeRun.update({ where: { id: run.id }, data: { undoneAt: new Date() } });
        for (const { id, keptHash } of givenUpIn(present, run))
          await tx.assignmentItem.update({ where: { id }, data: { keptHash } });
        await switchGrades(tx, queue, replacements);
        const courses = new Map([...present.courses].filter(([, { id }]) => (run.courseId ?? id) === id));
        await logInCourses(tx, user, { ...present, courses }, `Undid the last regrade of ${exercise.title}.`);
      },
      { lock: gradesLock(exercise.id) },
    );
    signals.send(jobTopic('explain'));
  }
  return summarize(
    store.read,
    user,
    { exercise, scope, limit },
    {
      version: run.versionHash,
      outcome: options.dryRun ? 'dry-run' : 'undone',
      run: run.id,
      changed,
      errors: [],
      graded: 0,
      resumed: 0,
    },
  );
}
