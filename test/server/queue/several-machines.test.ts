import { Client } from '../../support/client.ts';
import { startProcess, treegrade, type TreegradeProcess } from '../../support/command.ts';
import { useDatabases } from '../../support/databases.ts';
import { eventually } from '../../support/eventually.ts';
import { describeWithPostgresql } from '../../support/postgresql.ts';
import { slug, solution, starter } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';

describeWithPostgresql('two web processes and a worker on PostgreSQL', () => {
  const databases = useDatabases('postgresql');
  let first: TestServer;
  let second: TreegradeProcess;
  let worker: TreegradeProcess;

  function atSecond({ token, cookies }: SignedInClient) {
    const client = new Client(second, token);
    for (const [name, value] of cookies) client.cookies.set(name, value);
    return client;
  }

  describe('that start at once on an empty database', () => {
    beforeAll(async () => {
      const limits = { TREEGRADE_SUBMISSIONS_PER_MINUTE: '4', TREEGRADE_JOBS: '1' };
      const env = { ...(await databases.create()).env, ...limits };
      [first, second, worker] = await Promise.all([
        startTestServer(env, ['--no-worker']),
        startProcess(['serve', '--no-worker'], env),
        startProcess(['worker', '--port', '0'], env),
      ]);
    });
    afterAll(() => Promise.all([first.close(), second.stop(), worker.stop()]));

    test('publish each bundled exercise once', async () => {
      expect(await first.store.read.exerciseVersion.count()).toBe(await first.store.read.exercise.count());
    });

    test('share sessions, and signing out', async () => {
      const student = await first.addUser();
      expect((await atSecond(student).get('/account')).status).toBe(200);
      await atSecond(student).post('/sign-out');
      expect((await student.get('/account')).status).toBe(303);
    });

    test('tell a student who waits at one of a submission made at the other', async () => {
      const student = await first.addUser();
      const { result } = await atSecond(student).waitFor(await student.submit(slug, starter), 'feedback');
      expect(result).toMatchObject({ verdict: 'wrong-answer', counterexample: { input: expect.any(Array) } });
    });

    async function submitAtBoth(headers = {}) {
      const student = await first.addUser();
      const clients = Array.from({ length: 10 }, (_, index) => (index % 2 ? student : atSecond(student)));
      const path = `/exercises/${slug}/submissions`;
      return Promise.all(clients.map((client) => client.api('POST', path, { source: solution }, headers)));
    }

    test('share the limit on submissions exactly', async () => {
      const statuses = (await submitAtBoth()).map(({ status }) => status).toSorted();
      expect(statuses).toEqual([...Array(4).fill(202), ...Array(6).fill(429)]);
    });

    test('store one submission for one key sent to both at once', async () => {
      const answers = await submitAtBoth({ 'idempotency-key': 'once' });
      expect(answers.map(({ json }) => json)).toEqual(Array(10).fill({ id: answers[0].json.id ?? 'an id' }));
    });

    test('share the count of wrong passwords', async () => {
      const form = { email: 'nobody@example.edu', password: 'a wrong guess' };
      for (let guess = 0; guess < 10; guess++) await first.stranger().post('/sign-in', form);
      expect((await new Client(second).post('/sign-in', form)).status).toBe(429);
    });

    test('answer 503 while the database is down, and all recover by themselves', async () => {
      const student = await first.addUser();
      const before = await student.submit(slug, solution);
      await databases.cluster!.crash();
      const refused = await student.api('POST', `/exercises/${slug}/submissions`, { source: solution });
      expect(refused).toMatchObject({
        status: 503,
        json: { error: expect.stringContaining('cannot be reached') },
      });
      const page = await student.post(`/exercises/${slug}/submissions`, { source: '// an hour of work' });
      expect(page).toMatchObject({
        status: 503,
        text: expect.stringContaining('// an hour of work</textarea>'),
      });
      expect((await new Client(worker).get('/healthz')).status).toBe(503);
      const command = await treegrade(['token', 'create', student.user.email], first.env);
      expect(command).toMatchObject({ status: 2, stderr: expect.stringContaining('cannot be reached') });

      await databases.cluster!.recover();
      const after = await eventually(() => student.submit(slug, solution));
      for (const id of [before, after]) expect((await student.waitFor(id)).result.score).toBe(100);
      expect((await new Client(worker).get('/healthz')).status).toBe(200);
    });
  });
});
