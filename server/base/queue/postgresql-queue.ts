import { fromPrisma, PgBoss } from 'pg-boss';
import type { Log } from '../log.ts';
import { openPool } from '../store/postgresql-pool.ts';
import { jobKinds, type Claim, type Job, type JobKind, type Queue } from './queue.ts';

/** The least that pg-boss allows. A killed worker's jobs are offered again about this long after. */
const heartbeatSeconds = 10;
const day = 24 * 60 * 60;

/** A job is never given up: whatever made it fail, such as an outage, is mended sooner or later. */
const queueOptions = {
  heartbeatSeconds,
  retryLimit: 1_000_000_000,
  retryDelay: 1,
  retentionSeconds: 3650 * day,
};

/** A submission has one grading job, and this id finds it. */
const gradeJobId = (submissionId: number): string =>
  `00000000-0000-4000-8000-${String(submissionId).padStart(12, '0')}`;

async function claim(
  boss: PgBoss,
  kind: JobKind,
  skippedUserIds: number[],
  lastRank?: number,
): Promise<Claim | undefined> {
  const [job] = await boss.fetch<Omit<Job, 'rank'>>(kind, {
    ignoreGroups: skippedUserIds.map(String),
    ...(lastRank !== undefined && { minPriority: -lastRank }),
  });
  if (!job) return undefined;
  // Should either call fail, pg-boss misses the heartbeat and offers the job again, which is what is wanted.
  const heartbeat = setInterval(
    () => void boss.touch(kind, job).catch(() => undefined),
    heartbeatSeconds * 300,
  );
  return {
    ...job.data,
    async finish(tx) {
      await boss.deleteJob(kind, job.id, { db: fromPrisma(tx) });
    },
    async release(finished) {
      clearInterval(heartbeat);
      if (!finished) await boss.fail(kind, job).catch(() => undefined);
    },
  };
}

export async function openPostgresqlQueue(
  url: string,
  log: Log,
): Promise<{ queue: Queue; stop: () => Promise<void> }> {
  const pool = openPool(url, { max: 4 });
  const boss = new PgBoss({
    db: { executeSql: (text, values) => pool.query(text, values) },
    schedule: false,
    superviseIntervalSeconds: 2,
    monitorIntervalSeconds: 2,
  });
  boss.on('error', (err) => log.warn({ err }, 'the queue could not be maintained'));
  await boss.start();
  for (const kind of jobKinds) await boss.createQueue(kind, queueOptions);

  const queue: Queue = {
    async add(tx, kind, jobs) {
      if (jobs.length === 0) return;
      const rows = jobs.map(({ rank, ...data }) => ({
        ...(kind === 'grade' && { id: gradeJobId(data.submissionId) }),
        data,
        priority: -rank,
        group: { id: String(data.userId) },
      }));
      await boss.insert(kind, rows, { db: fromPrisma(tx) });
    },
    async clear(tx) {
      // pg-boss has no call for this that takes a transaction.
      await tx.$executeRaw`DELETE FROM pgboss.job WHERE name = ANY(${jobKinds})`;
    },
    async forget(tx, userId) {
      await tx.$executeRaw`DELETE FROM pgboss.job WHERE name = ANY(${jobKinds}) AND group_id = ${String(userId)}`;
    },
    claim: (...wanted) => claim(boss, ...wanted),
    async isBeingGraded(submissionId) {
      const [job] = await boss.findJobs('grade', { id: gradeJobId(submissionId) });
      return job?.state === 'active';
    },
    async depth(kind) {
      // The counts that pg-boss offers are cached.
      const { rows } = await pool.query<{ count: string }>(
        'SELECT count(*) FROM pgboss.job WHERE name = $1',
        [kind],
      );
      return Number(rows[0]?.count);
    },
  };
  return {
    queue,
    async stop() {
      await boss.stop({ graceful: false });
      await pool.end();
    },
  };
}
