import type { GradeResult } from '../../grader/shared/result.ts';
import type { User } from '../base/identity/user.ts';
import { jobTopic } from '../base/queue/queue.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row, Transaction } from '../base/store/store.ts';
import { gradesLock, gradingColumns } from '../submissions/gradings.ts';
import { listOutdated, type OutdatedSubmission, type Target } from '../submissions/outdated.ts';
import { resolveScope, type CountingGrade, type Limit } from '../submissions/regrade-scope.ts';
import { logInCourses } from './course-log.ts';
import { switchGrades, type Replacement } from './switch-grades.ts';

const saveEvery = { gradings: 200, milliseconds: 250 };

const runOf = ({
  scope: { exerciseId, courseId },
  versionHash,
}: Target): Pick<Row.RegradeRun, 'exerciseId' | 'courseId' | 'versionHash'> => ({
  exerciseId,
  courseId,
  versionHash,
});

export async function findPendingRunId(db: Reader, target: Target): Promise<number | undefined> {
  return (
    await db.regradeRun.findFirst({ where: { ...runOf(target), appliedAt: null }, select: { id: true } })
  )?.id;
}

const keyOf = ({ gradingId, assignmentIds }: CountingGrade): string => `${gradingId}:${assignmentIds.join()}`;

/** A regrade under way. Its gradings are stored as they come, and none counts until `apply`. */
export class PendingRun {
  readonly #services: Services;
  readonly #target: Target;
  readonly #user: User | undefined;
  readonly #limit: Limit | undefined;
  /** The gradings that counted when their submissions were read. */
  readonly #seen = new Set<string>();
  readonly #replacements: Replacement[] = [];
  #unsaved = new Map<number, { submission: OutdatedSubmission; result: GradeResult }>();
  #savedAt = performance.now();
  #id: number | undefined;

  /** `id` is that of an interrupted run to carry on. A new run gets its row with its first gradings. */
  constructor(
    services: Services,
    target: Target,
    { id, user, limit }: { id?: number; user?: User; limit?: Limit },
  ) {
    this.#services = services;
    this.#target = target;
    this.#id = id;
    this.#user = user;
    this.#limit = limit;
  }

  readonly add = async (submission: OutdatedSubmission, result: GradeResult): Promise<void> => {
    this.#seen.add(keyOf({ ...submission, ...submission.grade }));
    // A fault is no grade, and is not stored either, so that the next run tries again.
    if (result.score === null) return;
    if (submission.preparedId !== undefined) return this.#plan(submission, result, submission.preparedId);
    this.#unsaved.set(submission.grade.gradingId, { submission, result });
    const waited = performance.now() - this.#savedAt;
    if (this.#unsaved.size >= saveEvery.gradings || waited >= saveEvery.milliseconds) await this.save();
  };

  async save(): Promise<void> {
    const unsaved = this.#unsaved;
    if (unsaved.size === 0) return;
    this.#unsaved = new Map();
    const saved = await this.#services.store.write(async (tx) => {
      this.#id ??= await this.#start(tx);
      return tx.grading.createManyAndReturn({
        data: [...unsaved.values()].map(({ submission, result }) => ({
          submissionId: submission.id,
          regradeRunId: this.#id,
          replacesId: submission.grade.gradingId,
          ...gradingColumns(result),
        })),
        select: { id: true, replacesId: true },
      });
    });
    for (const { id, replacesId } of saved) {
      const entry = unsaved.get(replacesId!);
      if (entry) this.#plan(entry.submission, entry.result, id);
    }
    this.#savedAt = performance.now();
  }

  /**
   * Makes every saved grading count, in one transaction, and gives the run's id; null when there was nothing to
   * replace. `overtaken` means that grades changed after they were read, and that nothing was done.
   */
  async apply(): Promise<number | null | 'overtaken'> {
    const { store, queue, signals } = this.#services;
    const {
      scope: { exerciseId },
      versionHash,
    } = this.#target;
    const outcome = await store.write(
      async (tx) => {
        const exercise = await tx.exercise.findUniqueOrThrow({ where: { id: exerciseId } });
        if (exercise.currentHash !== versionHash) throw newerVersionRefusal();
        // Asked again, since a course may have been archived, or its instructor removed, while this ran.
        const scope = await resolveScope(tx, this.#user, exercise, this.#limit);
        const outdated = await listOutdated(tx, { scope, versionHash });
        const isAsSeen =
          outdated.length === this.#seen.size && outdated.every((one) => this.#seen.has(keyOf(one)));
        if (!isAsSeen) return 'overtaken';
        const taken = Object.keys(scope.kept).map(Number);
        if (this.#replacements.length === 0 && taken.length === 0) return null;
        const id = this.#id ?? (await this.#start(tx));
        const marked = await tx.regradeRun.updateMany({
          where: { id, appliedAt: null },
          data: { appliedAt: new Date(), keptBefore: taken.length > 0 ? JSON.stringify(scope.kept) : null },
        });
        if (marked.count === 0) return 'overtaken';
        await tx.assignmentItem.updateMany({ where: { id: { in: taken } }, data: { keptHash: null } });
        await switchGrades(tx, queue, this.#replacements);
        await logInCourses(
          tx,
          this.#user,
          scope,
          `${taken.length > 0 ? 'Took the newest version of, and regraded,' : 'Regraded'} ${exercise.title}.`,
        );
        return id;
      },
      { lock: gradesLock(exerciseId) },
    );
    signals.send(jobTopic('explain'));
    return outcome;
  }

  async #start(tx: Transaction): Promise<number> {
    return (await tx.regradeRun.create({ data: { ...runOf(this.#target), startedById: this.#user?.id } })).id;
  }

  #plan(
    { id, userId, grade, assignmentIds }: OutdatedSubmission,
    { verdict, score, maxScore }: GradeResult,
    gradingId: number,
  ): void {
    this.#replacements.push({
      id,
      userId,
      gradingId,
      assignmentIds,
      before: grade,
      after: { score, maxScore },
      failing: verdict !== 'accepted',
      needsFeedback: true,
      likelyMistakeId: grade.mistakeId,
    });
  }
}

export function newerVersionRefusal(): Refusal {
  return new Refusal(409, 'Another version was published meanwhile, so no grade has changed. Regrade again.');
}
