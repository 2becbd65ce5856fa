import type { GradeResult } from '../../grader/shared/result.ts';
import type { User } from '../base/identity/user.ts';
import { jobTopic } from '../base/queue/queue.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader } from '../base/store/store.ts';
import { gradesLock, gradingColumns } from '../submissions/gradings.ts';
import { outdatedGradingIds, type OutdatedSubmission, type Target } from '../submissions/outdated.ts';
import { logInCourses } from './course-log.ts';
import { switchGrades, type Replacement } from './switch-grades.ts';

const saveEvery = { gradings: 200, milliseconds: 250 };

export async function findPendingRunId(db: Reader, target: Target): Promise<number | undefined> {
  return (await db.regradeRun.findFirst({ where: { ...target, appliedAt: null }, select: { id: true } }))?.id;
}

/** A regrade under way. Its gradings are stored as they come, and none counts until `apply`. */
export class PendingRun {
  readonly #services: Services;
  readonly #target: Target;
  readonly #user: User | undefined;
  /** The gradings that counted when their submissions were read. */
  readonly #seen = new Set<number>();
  readonly #replacements: Replacement[] = [];
  #unsaved = new Map<number, { submission: OutdatedSubmission; result: GradeResult }>();
  #savedAt = performance.now();
  #id: number | undefined;

  /** `id` is that of an interrupted run to carry on. A new run gets its row with its first gradings. */
  constructor(services: Services, target: Target, { id, user }: { id?: number; user?: User }) {
    this.#services = services;
    this.#target = target;
    this.#id = id;
    this.#user = user;
  }

  readonly add = async (submission: OutdatedSubmission, result: GradeResult): Promise<void> => {
    this.#seen.add(submission.grade.gradingId);
    // A fault is no grade, and is not stored either, so that the next run tries again.
    if (result.score === null) return;
    if (submission.preparedId !== undefined) return this.#plan(submission, result, submission.preparedId);
    this.#unsaved.set(submission.id, { submission, result });
    const waited = performance.now() - this.#savedAt;
    if (this.#unsaved.size >= saveEvery.gradings || waited >= saveEvery.milliseconds) await this.save();
  };

  async save(): Promise<void> {
    const unsaved = this.#unsaved;
    if (unsaved.size === 0) return;
    this.#unsaved = new Map();
    const saved = await this.#services.store.write(async (tx) => {
      this.#id ??= (
        await tx.regradeRun.create({ data: { ...this.#target, startedById: this.#user?.id } })
      ).id;
      return tx.grading.createManyAndReturn({
        data: [...unsaved.values()].map(({ submission, result }) => ({
          submissionId: submission.id,
          regradeRunId: this.#id,
          replacesId: submission.grade.gradingId,
          ...gradingColumns(result),
        })),
        select: { id: true, submissionId: true },
      });
    });
    for (const { id, submissionId } of saved) {
      const entry = unsaved.get(submissionId);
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
    const { exerciseId, versionHash } = this.#target;
    const id = this.#id;
    const outcome = await store.write(
      async (tx) => {
        const exercise = await tx.exercise.findUniqueOrThrow({ where: { id: exerciseId } });
        if (exercise.currentHash !== versionHash) throw newerVersionRefusal();
        const outdated = await outdatedGradingIds(tx, this.#target);
        const isAsSeen = outdated.length === this.#seen.size && outdated.every((one) => this.#seen.has(one));
        if (!isAsSeen) return 'overtaken';
        if (id === undefined || this.#replacements.length === 0) return null;
        const marked = await tx.regradeRun.updateMany({
          where: { id, appliedAt: null },
          data: { appliedAt: new Date() },
        });
        if (marked.count === 0) return 'overtaken';
        await switchGrades(tx, queue, this.#replacements);
        await logInCourses(tx, this.#user, exercise, 'Regraded');
        return id;
      },
      { lock: gradesLock(exerciseId) },
    );
    signals.send(jobTopic('explain'));
    return outcome;
  }

  #plan({ id, userId, grade }: OutdatedSubmission, { verdict }: GradeResult, gradingId: number): void {
    const failing = verdict !== 'accepted';
    this.#replacements.push({
      id,
      userId,
      gradingId,
      failing,
      needsFeedback: true,
      likelyMistakeId: grade.mistakeId,
    });
  }
}

export function newerVersionRefusal(): Refusal {
  return new Refusal(409, 'Another version was published meanwhile, so no grade has changed. Regrade again.');
}
