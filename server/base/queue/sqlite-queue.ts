import type { Reader, Transaction } from '../store/store.ts';
import type { Claim, Job, JobKind, Queue } from './queue.ts';

const retryDelayMs = 1000;

/** Jobs are rows. Claims are only in memory, so that after a crash every job is free at once. */
export class SqliteQueue implements Queue {
  readonly #db: Reader;
  /** Submission ids by job id. */
  readonly #claimed: Record<JobKind, Map<number, number>> = { grade: new Map(), explain: new Map() };

  constructor(db: Reader) {
    this.#db = db;
  }

  async add(tx: Transaction, kind: JobKind, jobs: Job[]): Promise<void> {
    await tx.$executeRaw`
      INSERT INTO "Job" ("kind", "submissionId", "userId", "rank")
      SELECT ${kind}, value ->> 'submissionId', value ->> 'userId', value ->> 'rank' FROM json_each(${JSON.stringify(jobs)})`;
  }

  async clear(tx: Transaction): Promise<void> {
    await tx.job.deleteMany();
  }

  async forget(tx: Transaction, userId: number): Promise<void> {
    await tx.job.deleteMany({ where: { userId } });
  }

  async claim(
    kind: JobKind,
    skippedUserIds: number[],
    lastRank = Number.MAX_SAFE_INTEGER,
  ): Promise<Claim | undefined> {
    const claimed = this.#claimed[kind];
    // The lists go as JSON, so that the SQL is the same whatever their lengths.
    const [job] = await this.#db.$queryRaw<{ id: number; submissionId: number; userId: number }[]>`
      SELECT "id", "submissionId", "userId" FROM "Job"
      WHERE "kind" = ${kind} AND "rank" <= ${lastRank}
        AND "id" NOT IN (SELECT value FROM json_each(${JSON.stringify([...claimed.keys()])}))
        AND "userId" NOT IN (SELECT value FROM json_each(${JSON.stringify(skippedUserIds)}))
      ORDER BY "rank", "id" LIMIT 1`;
    if (!job) return undefined;
    const { id, submissionId, userId } = job;
    claimed.set(id, submissionId);
    return {
      submissionId,
      userId,
      async finish(tx) {
        await tx.$executeRaw`DELETE FROM "Job" WHERE "id" = ${id}`;
      },
      release(finished) {
        if (finished) claimed.delete(id);
        else setTimeout(() => claimed.delete(id), retryDelayMs).unref();
        return Promise.resolve();
      },
    };
  }

  isBeingGraded(submissionId: number): Promise<boolean> {
    return Promise.resolve([...this.#claimed.grade.values()].includes(submissionId));
  }

  depth(kind: JobKind): Promise<number> {
    return this.#db.job.count({ where: { kind } });
  }
}
