import { describeOnBothDatabases } from '../../support/databases.ts';
import { eventually } from '../../support/eventually.ts';
import { submitPersistently } from '../../support/persistent-submit.ts';
import { childrenOf, stillAlive } from '../../support/processes.ts';
import { endless, slowest, slug, solution, starter, variant } from '../../support/sample-sources.ts';
import { startProcess } from '../../support/command.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

describeOnBothDatabases('crashes under load', (databases) => {
  let server: TestServer;

  beforeAll(async () => {
    server = await startTestServer({ ...(await databases.create()).env, TREEGRADE_JOBS: '2' });
  });
  afterAll(() => server.close());

  const gradedCount = (userIds: number[]) =>
    server.store.read.grade.count({ where: { userId: { in: userIds } } });

  /** Students submit without a pause until `disturb` is done. Then each acknowledgement must have one grade. */
  async function expectNothingLost(disturb: (someGraded: () => Promise<void>) => Promise<void>) {
    const students = await Promise.all(Array.from({ length: 4 }, () => server.addUser()));
    const userIds = students.map(({ user }) => user.id);
    const acknowledged: { id: number; verdict: string }[] = [];
    let disturbed = false;
    const load = students.map(async (student) => {
      for (let turn = 1; !disturbed; turn++) {
        const [source, verdict] = turn % 7 === 0 ? [endless, 'step-limit'] : [solution, 'accepted'];
        const id = await submitPersistently([student], slug, variant(source, turn));
        acknowledged.push({ id, verdict });
        // A backlog, but a bounded one.
        await eventually(async () =>
          expect(acknowledged.length - (await gradedCount(userIds))).toBeLessThan(20),
        );
      }
    });
    const someGraded = async () => {
      const before = await gradedCount(userIds);
      await eventually(async () => expect(await gradedCount(userIds)).toBeGreaterThan(before + 5));
    };
    await disturb(someGraded).finally(() => (disturbed = true));
    await Promise.all(load);

    await eventually(async () => expect(await gradedCount(userIds)).toBe(acknowledged.length));
    const stored = await server.store.read.submission.findMany({
      where: { userId: { in: userIds } },
      select: { id: true, gradings: { select: { verdict: true } } },
      orderBy: { id: 'asc' },
    });
    const expected = acknowledged.map(({ id, verdict }) => ({ id, gradings: [{ verdict }] }));
    expect(stored).toEqual(expected.toSorted((a, b) => a.id - b.id));
  }

  test('sandbox processes are killed', () =>
    expectNothingLost(async (someGraded) => {
      await someGraded();
      for (const pid of childrenOf(server.process.pid)) process.kill(pid, 'SIGKILL');
      await someGraded();
    }));

  test('the server is killed twice, and its sandbox processes end with it', () =>
    expectNothingLost(async (someGraded) => {
      for (let crash = 0; crash < 2; crash++) {
        await someGraded();
        const sandboxes = childrenOf(server.process.pid);
        expect(sandboxes).not.toEqual([]);
        await server.restart('SIGKILL');
        await eventually(() => expect(stillAlive(sandboxes)).toEqual([]));
      }
    }));

  test('SIGTERM lets the grading in hand finish, and exits with 0', async () => {
    const student = await server.addUser();
    const submissionId = await student.submit(slug, slowest);
    await eventually(async () => {
      expect((await student.api('GET', `/submissions/${submissionId}`)).json.status).not.toBe('queued');
    });
    const sandboxes = childrenOf(server.process.pid);
    expect(await server.process.stop('SIGTERM')).toBe(0);
    const grade = await server.store.read.grade.findUnique({ where: { submissionId } });
    expect(grade).toMatchObject({ verdict: 'time-limit' });
    expect(stillAlive(sandboxes)).toEqual([]);
    await server.restart();
  });

  test("one student's slowest programs do not hold up another student", async () => {
    const [flooder, other] = [await server.addUser(), await server.addUser()];
    await server.restart('SIGTERM', ['--no-worker']);
    for (let turn = 0; turn < 3; turn++) await flooder.submit(slug, variant(slowest, turn));
    const ids = [
      await other.submit(slug, starter),
      await other.submit(slug, solution),
      await other.submit(slug, solution),
    ];
    await server.restart();
    await Promise.all(ids.map((id) => other.waitFor(id)));
    expect(await gradedCount([flooder.user.id])).toBeLessThan(2);
  });

  test('a worker is killed, and the next carries on', async () => {
    await server.restart('SIGTERM', ['--no-worker']);
    let worker = await startProcess(['worker'], server.env);
    try {
      await expectNothingLost(async (someGraded) => {
        await someGraded();
        await worker.stop('SIGKILL');
        worker = await startProcess(['worker'], server.env);
        await someGraded();
      });
    } finally {
      await worker.stop();
    }
  });
});
