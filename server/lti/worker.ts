// Keeps platforms up to date. The work is rows of the database, so a crash, a backup or a move loses none of it.
import { Alarm } from '../base/alarm.ts';
import type { Services } from '../base/services.ts';
import type { Row } from '../base/store/store.ts';
import { withCourseAndPlatform } from './connected.ts';
import { syncColumns } from './grades/columns.ts';
import { planScores } from './grades/plan.ts';
import { backOffMs, sendScore } from './grades/send.ts';
import { withLease } from './lease.ts';
import { syncClassList } from './people/class-list.ts';
import { CallFailure } from './platforms/call.ts';
import { PlatformServices } from './platforms/service.ts';

const pollMs = 1000;
/** How long scores are sent before new changes are looked at. */
const turnMs = 1000;
/** So that grades are slowed down in a rush, and never starved. */
const mostPollsSkipped = 10;
const longestPauseMs = 5 * 60_000;
const listEveryMs = 3_600_000;
const listRetryMs = 10 * 60_000;

const changed = (now: Date): Row.Prisma.LtiCourseWhereInput => ({
  OR: [{ changes: { some: {} } }, { gradesDueAt: { lte: now } }],
});
const listDue = (now: Date): Row.Prisma.LtiCourseWhereInput => ({
  listDueAt: { lte: now },
  course: { archivedAt: null },
});
const isPast = (time: Date | null, now: Date): boolean => time === null || time <= now;

/** A score is not sent while the whole class's may be out of date, since a release may just have been withdrawn. */
const scoreDue = (platformId: number, now: Date): Row.Prisma.LtiScoreWhereInput => ({
  dueAt: { lte: now },
  column: { course: { platformId, changes: { none: { userId: null } } } },
});

async function findPlatformsWithWork({ store: { read: db } }: Services): Promise<Row.LtiPlatform[]> {
  const now = new Date();
  const found = [];
  for (const platform of await db.ltiPlatform.findMany({ where: { isEnabled: true } })) {
    const { id: platformId, leasedUntil, pausedUntil } = platform;
    if (!isPast(leasedUntil, now) || !isPast(pausedUntil, now)) continue;
    const work =
      (await db.ltiCourse.findFirst({ where: { platformId, OR: [changed(now), listDue(now)] } })) ??
      (await db.ltiScore.findFirst({ where: scoreDue(platformId, now) }));
    if (work) found.push(platform);
  }
  return found;
}

async function fetchOneList(services: Services, calls: PlatformServices, platformId: number): Promise<void> {
  const { store, log, stopping } = services;
  const connection = await store.read.ltiCourse.findFirst({
    where: { platformId, ...listDue(new Date()) },
    include: withCourseAndPlatform,
    orderBy: { listDueAt: 'asc' },
  });
  if (!connection) return;
  const { courseId, listDueAt } = connection;
  let listProblem: string | null = null;
  for (const sync of [
    () => syncClassList(services, calls, connection),
    () => syncColumns(store, calls, connection),
  ]) {
    await sync().catch((err: unknown) => {
      if (stopping.aborted) throw err;
      if (!(err instanceof CallFailure)) log.error({ err, courseId }, 'a class list could not be stored');
      listProblem ??=
        err instanceof CallFailure ? err.message : 'Something went wrong on our side. It has been logged.';
    });
  }
  await store.write(async (tx) => {
    await tx.ltiCourse.updateMany({
      where: { courseId },
      // Every grade is compared too, which catches one that was stored just as its column became known.
      data: { listProblem, gradesDueAt: new Date(), ...(!listProblem && { listedAt: new Date() }) },
    });
    // Unless somebody has asked for it again meanwhile.
    const next = new Date(Date.now() + (listProblem ? listRetryMs : listEveryMs));
    await tx.ltiCourse.updateMany({ where: { courseId, listDueAt }, data: { listDueAt: next } });
  });
}

async function sendScores(
  { store, log }: Services,
  calls: PlatformServices,
  platform: Row.LtiPlatform,
  isHeld: () => boolean,
): Promise<void> {
  const setOutages = (outages: number, pausedUntil: Date | null): Promise<unknown> =>
    store.write((tx) =>
      tx.ltiPlatform.updateMany({ where: { id: platform.id }, data: { outages, pausedUntil } }),
    );
  let { outages } = platform;
  for (const endsAt = Date.now() + turnMs; Date.now() < endsAt;) {
    const score = await store.read.ltiScore.findFirst({
      where: scoreDue(platform.id, new Date()),
      include: { column: true, member: true },
      orderBy: { dueAt: 'asc' },
    });
    if (!score || !isHeld()) return;
    const { columnId, memberId } = score;
    const isStillDue = async (): Promise<boolean> =>
      (await store.read.ltiScore.count({
        where: { columnId, memberId, ...scoreDue(platform.id, new Date()) },
      })) > 0 && isHeld();
    try {
      await sendScore(store, calls, platform, score, isStillDue);
    } catch (error) {
      if (!(error instanceof CallFailure)) throw error;
      const pauseMs = Math.max(
        backOffMs(outages + 1, longestPauseMs),
        Math.min(error.retryAfterMs, listEveryMs),
      );
      log.warn(
        { platformId: platform.id, problem: error.message, pauseMs },
        'a platform is not taking grades',
      );
      await setOutages(outages + 1, new Date(Date.now() + pauseMs));
      return;
    }
    if (outages > 0) await setOutages((outages = 0), null);
  }
}

async function takeTurn(
  services: Services,
  calls: PlatformServices,
  platform: Row.LtiPlatform,
  isHeld: () => boolean,
): Promise<void> {
  const { store } = services;
  await fetchOneList(services, calls, platform.id);
  const stale = await store.read.ltiCourse.findMany({
    where: { platformId: platform.id, ...changed(new Date()) },
    include: withCourseAndPlatform,
  });
  const failures: unknown[] = [];
  for (const connection of stale) {
    // One course's trouble must not hold up the others' grades.
    await planScores(store, connection).catch((error: unknown) => failures.push(error));
  }
  await sendScores(services, calls, platform, isHeld);
  if (failures.length > 0) throw failures[0];
}

async function isGradingBehind({ queue, grader }: Services): Promise<boolean> {
  return (await queue.depth('grade').catch(() => 0)) > 4 * grader.jobs;
}

/** Works until the process begins to stop. Each platform has its own turns, so a slow one holds up no other. */
export async function runPlatformWorker(services: Services): Promise<void> {
  const { store, stopping, log } = services;
  const calls = new PlatformServices(services);
  const inHand = new Map<number, Promise<unknown>>();
  const alarm = new Alarm();
  stopping.addEventListener('abort', alarm.ring);
  const report = (err: unknown): [] => {
    if (!stopping.aborted)
      log.warn({ err }, 'a platform could not be brought up to date, and will be tried again');
    return [];
  };

  let skipped = 0;
  while (!stopping.aborted) {
    const platforms = await findPlatformsWithWork(services).catch(report);
    // In a rush, the scores that students are waiting for come first.
    const givesWay = platforms.length > 0 && skipped < mostPollsSkipped && (await isGradingBehind(services));
    skipped = givesWay ? skipped + 1 : 0;
    for (const platform of givesWay ? [] : platforms) {
      if (inHand.has(platform.id)) continue;
      const turn = withLease(store, platform, (isHeld) => takeTurn(services, calls, platform, isHeld));
      inHand.set(
        platform.id,
        turn.then(alarm.ring, report).finally(() => inHand.delete(platform.id)),
      );
    }
    await alarm.sleep(pollMs);
  }
  await Promise.all(inHand.values());
}
