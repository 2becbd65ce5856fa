import { readBundledVersion } from '../../../grader/parent/exercise/bundled.ts';
import { addUser } from '../../../server/accounts/users.ts';
import { Consumer } from '../../../server/base/queue/consumer.ts';
import type { Claim } from '../../../server/base/queue/queue.ts';
import { openServices, type Services } from '../../../server/base/services.ts';
import { readSettings } from '../../../server/base/settings.ts';
import { publishVersion } from '../../../server/exercises/publish.ts';
import { explainSubmission } from '../../../server/submissions/explain-job.ts';
import { explainRanks } from '../../../server/submissions/gradings.ts';
import { awaitSubmission } from '../../../server/submissions/view.ts';
import { gradeSubmission } from '../../../server/submissions/grade-job.ts';
import { submit } from '../../../server/submissions/submit.ts';
import { rightAnswer } from '../../grader/batch/sample-files.ts';
import { describeOnBothDatabases } from '../../support/databases.ts';
import { eventually } from '../../support/eventually.ts';
import { slug, solution } from '../../support/sample-sources.ts';

const slip = rightAnswer.replace('val < best!', 'val > best!');

describeOnBothDatabases('the queue', (databases) => {
  let services: Services;
  let students = 0;

  beforeAll(async () => {
    const { env } = await databases.create();
    services = await openServices(readSettings({ jobs: '1' }, { ...env, TREEGRADE_LOG_LEVEL: 'silent' }));
    await publishVersion(services.store, readBundledVersion(slug));
  });
  afterEach(() => services.store.write((tx) => services.queue.clear(tx)));
  afterAll(() => services.close());

  async function newStudent() {
    const account = { email: `s${++students}@example.edu`, name: 'Sample student', role: 'student' } as const;
    const user = await services.store.write((tx) => addUser(tx, account));
    return { id: user.id, user, submit: (source = solution) => submit(services, user, { slug, source }) };
  }

  const claimOne = async (skipped: number[] = []) => (await services.queue.claim('grade', skipped))!;

  async function finish(claim: Claim) {
    await services.store.write((tx) => claim.finish(tx));
    await claim.release(true);
    return claim.submissionId;
  }

  test('a job is not added when its transaction rolls back', async () => {
    const student = await newStudent();
    const submissionId = await student.submit();
    const write = services.store.write(async (tx) => {
      await services.queue.add(tx, 'explain', [{ submissionId, userId: student.id, rank: 0 }]);
      throw new Error('doomed');
    });
    await expect(write).rejects.toThrow('doomed');
    expect([await services.queue.depth('grade'), await services.queue.depth('explain')]).toEqual([1, 0]);
  });

  test('a submission is not stored when its job cannot be', async () => {
    const student = await newStudent();
    const table = databases.dialect === 'sqlite' ? '"Job"' : 'pgboss.job';
    const rename = (from: string, to: string) =>
      services.store.write((tx) =>
        tx.$executeRawUnsafe(`ALTER TABLE ${table} RENAME COLUMN ${from} TO ${to}`),
      );
    const column = databases.dialect === 'sqlite' ? 'rank' : 'priority';
    await rename(column, 'missing');
    await expect(student.submit()).rejects.toThrow();
    await rename('missing', column);
    expect(await services.store.read.submission.count({ where: { userId: student.id } })).toBe(0);
  });

  test('a consumer has a backlog while jobs wait for its slots, and none once it has caught up', async () => {
    for (let count = 0; count < 2; count++) await (await newStudent()).submit();
    const [stop, mayFinish] = [new AbortController(), Promise.withResolvers<void>()];
    const consumer = new Consumer(
      { ...services, stopping: stop.signal },
      {
        kind: 'grade',
        slots: 1,
        slotsPerUser: 1,
        handle: async (claim) => {
          await mayFinish.promise;
          await services.store.write((tx) => claim.finish(tx));
          return true;
        },
      },
    );
    expect(consumer.backlogMs).toBe(0);
    const running = consumer.run();
    await eventually(() => expect(consumer.backlogMs).toBeGreaterThan(0));
    mayFinish.resolve();
    await eventually(() => expect(consumer.backlogMs).toBe(0));
    expect(await services.queue.depth('grade')).toBe(0);
    stop.abort();
    await running;
  });

  test("one student's first submission goes before another's flood", async () => {
    const [flooder, latecomer] = [await newStudent(), await newStudent()];
    const flood = [await flooder.submit(), await flooder.submit(), await flooder.submit()];
    const late = await latecomer.submit();
    const order = [];
    while (order.length < 4) order.push(await finish(await claimOne()));
    expect(order).toEqual([flood[0], late, flood[1], flood[2]]);
    expect(await services.queue.depth('grade')).toBe(0);
  });

  test('a second submission is not passed for ever by first ones', async () => {
    const [early, latecomer] = [await newStudent(), await newStudent()];
    const earlier = { slug, source: solution, arrivedAt: new Date(Date.now() - 11_000) };
    const ids = [await submit(services, early.user, earlier), await submit(services, early.user, earlier)];
    ids.push(await latecomer.submit());
    for (const id of ids) expect(await finish(await claimOne())).toBe(id);
  });

  test('a student who already holds their share is passed over', async () => {
    const [busy, other] = [await newStudent(), await newStudent()];
    await busy.submit();
    const wanted = await other.submit();
    expect(await finish(await claimOne([busy.id]))).toBe(wanted);
    expect(await claimOne([busy.id])).toBeUndefined();
  });

  test('a claimed job is offered to nobody else until it is released unfinished', async () => {
    const id = await (await newStudent()).submit();
    expect(await services.queue.isBeingGraded(id)).toBe(false);
    const claim = await claimOne();
    expect([await services.queue.isBeingGraded(id), await claimOne()]).toEqual([true, undefined]);
    await claim.release(false);
    expect(await eventually(async () => finish(await claimOne()))).toBe(id);
  });

  test.each([0, 2])(
    'feedback that is hurried after %i steps of the search has its line added later',
    async (steps) => {
      const student = await newStudent();
      const id = await student.submit(slip);
      const view = (until, milliseconds = 0) =>
        awaitSubmission(services, student.user, id, { until, milliseconds });
      const scoring = await claimOne();
      await scoring.release(await gradeSubmission(services, scoring));

      const hurried = (await services.queue.claim('explain', [], explainRanks.failed))!;
      let asked = 0;
      await hurried.release(await explainSubmission(services, hurried, () => asked++ >= steps));
      const first = await view('feedback');
      expect(first).toMatchObject({ feedbackPending: false, linePending: true });
      expect(first.result!.counterexample).not.toBeNull();
      expect(first.result!.diagnosis?.line ?? null).toBeNull();

      expect(await services.queue.claim('explain', [], explainRanks.failed)).toBeUndefined();
      const waiting = view('line', 100_000);
      const later = (await services.queue.claim('explain', []))!;
      await later.release(await explainSubmission(services, later));
      expect(await waiting).toMatchObject({
        linePending: false,
        result: { diagnosis: { line: expect.any(Number) }, counterexample: first.result!.counterexample },
      });
      expect(await services.queue.depth('explain')).toBe(0);
    },
  );

  test('a job that is done twice at once adds one grading', async () => {
    const submissionId = await (await newStudent()).submit();
    const claim = await claimOne();
    await Promise.all([gradeSubmission(services, claim), gradeSubmission(services, claim)]);
    await claim.release(true);
    expect(await services.store.read.grading.findMany({ where: { submissionId } })).toMatchObject([
      { score: 100 },
    ]);
    expect([await services.queue.depth('grade'), await services.queue.depth('explain')]).toEqual([0, 1]);
  });
});
