import type { User } from '../base/identity/user.ts';
import { jobTopic } from '../base/queue/queue.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { gradesLock } from '../submissions/gradings.ts';
import { findUndoableRun, readResult } from '../submissions/outdated.ts';
import { changeOf, directionOf, subjectOf } from './changes.ts';
import { logInCourses } from './course-log.ts';
import { requireManagedExercise } from './permissions.ts';
import type { Change, RegradeReport } from './report.ts';
import { summarize } from './summary.ts';
import { switchGrades, type Replacement } from './switch-grades.ts';

export interface UndoOptions {
  dryRun?: boolean;
  /** Refuse unless this is the regrade to be undone, so that a request sent twice undoes only one. */
  run?: number;
}

const pageSize = 500;

async function planUndo(
  db: Reader,
  regradeRunId: number,
): Promise<{ changed: Change[]; replacements: Replacement[] }> {
  const changed: Change[] = [];
  const replacements: Replacement[] = [];
  let lastId: number | undefined = 0;
  while (lastId !== undefined) {
    const where: Row.Prisma.GradingWhereInput = {
      regradeRunId,
      submissionId: { gt: lastId },
      grade: { isNot: null },
    };
    const page = await db.grading.findMany({
      where,
      orderBy: { submissionId: 'asc' },
      take: pageSize,
      omit: { result: true },
      include: {
        submission: { select: { id: true, userId: true, user: { select: { email: true, name: true } } } },
        grade: true,
      },
    });
    const replaced = await db.grading.findMany({
      where: { id: { in: page.flatMap(({ replacesId }) => replacesId ?? []) } },
      omit: { result: true },
      include: { feedback: { select: { gradingId: true } } },
    });
    const byId = new Map<number | null, (typeof replaced)[number]>(replaced.map((one) => [one.id, one]));
    for (const { submission, grade, ...present } of page) {
      const earlier = byId.get(present.replacesId);
      if (!earlier) throw new Error(`Grading ${present.id} does not say which grading it replaced.`);
      replacements.push({
        id: submission.id,
        userId: submission.userId,
        gradingId: earlier.id,
        failing: earlier.verdict !== 'accepted',
        needsFeedback: !earlier.feedback && earlier.score !== null,
        likelyMistakeId: grade?.mistakeId ?? null,
      });
      if (directionOf(present, earlier) === 'same') continue;
      changed.push(
        changeOf(subjectOf(submission), await readResult(db, present.id), await readResult(db, earlier.id)),
      );
    }
    lastId = page.at(-1)?.submissionId;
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
  const exercise = await requireManagedExercise(store.read, user, slug);
  const run = await findUndoableRun(store.read, exercise.id);
  if (!run) throw new Refusal(409, `There is no regrade of ${exercise.slug} to undo.`);
  const notLast = new Refusal(409, 'That regrade is no longer the last one, so nothing was undone.');
  if ((options.run ?? run.id) !== run.id) throw notLast;

  const { changed, replacements } = await planUndo(store.read, run.id);
  if (!options.dryRun) {
    await store.write(
      async (tx) => {
        if ((await findUndoableRun(tx, exercise.id))?.id !== run.id) throw notLast;
        await tx.regradeRun.update({ where: { id: run.id }, data: { undoneAt: new Date() } });
        await switchGrades(tx, queue, replacements);
        await logInCourses(tx, user, exercise, 'Undid the last regrade of');
      },
      { lock: gradesLock(exercise.id) },
    );
    signals.send(jobTopic('explain'));
  }
  return summarize(store.read, user, exercise, {
    version: run.versionHash,
    outcome: options.dryRun ? 'dry-run' : 'undone',
    run: run.id,
    changed,
    errors: [],
    graded: 0,
    resumed: 0,
  });
}
