import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { addCourse, hoursFromNow } from '../../support/course.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

/** Gives a request that has sent its headers, for an assignment that is about to close. */
async function beginSubmitting() {
  const course = await addCourse(server);
  const student = await course.enrol();
  const { id } = await course.assign({
    lateDays: 0,
    opensAt: hoursFromNow(-1),
    dueAt: '2200-01-01T00:00:00Z',
  });
  const sent = request(`${server.url}/api/v1/exercises/closest-value/submissions`, {
    method: 'POST',
    headers: { authorization: `Bearer ${student.token}` },
  });
  const answered = once(sent, 'response');
  return {
    sent,
    finish: () =>
      new Promise((resolve) => sent.end(JSON.stringify({ source: '', assignment: id }), () => resolve(null))),
    async letDeadlinePass() {
      const dueAt = new Date(Date.now() + 1);
      await server.store.write((tx) => tx.assignment.update({ where: { id }, data: { dueAt } }));
    },
    async answer() {
      const [response] = await answered;
      return { status: response.statusCode, body: await json(response) };
    },
  };
}

test('work that was sent in time is taken, though the server stood still until after the closing', async () => {
  const { finish, letDeadlinePass, answer } = await beginSubmitting();
  const { pid } = server.process;
  process.kill(pid, 'SIGSTOP');
  try {
    await finish();
    await letDeadlinePass();
    await sleep(1000);
  } finally {
    process.kill(pid, 'SIGCONT');
  }
  expect(await answer()).toMatchObject({ status: 202 });
});

test('a request that was only begun in time is late', async () => {
  const { sent, finish, letDeadlinePass, answer } = await beginSubmitting();
  sent.flushHeaders();
  await sleep(500);
  await letDeadlinePass();
  await sleep(3000);
  await finish();
  expect(await answer()).toMatchObject({ status: 403 });
});
