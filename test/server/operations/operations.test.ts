import { eventually } from '../../support/eventually.ts';
import { childrenOf } from '../../support/processes.ts';
import { slug, solution } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import { password } from '../../support/users.ts';

const metricsToken = 'sample-metrics-token';
let server: TestServer;

beforeAll(async () => {
  server = await startTestServer({
    TREEGRADE_URL: 'https://grade.example.edu/',
    TREEGRADE_PROXIES: '1',
    TREEGRADE_METRICS_TOKEN: metricsToken,
    TREEGRADE_SIGN_INS_PER_MINUTE: '2',
  });
});
afterAll(() => server.close());

const scrape = (token: string) =>
  server.stranger().request('/metrics', { headers: { authorization: `Bearer ${token}` } });

test('/healthz is 200 for anybody', async () => {
  expect(await server.stranger().get('/healthz')).toMatchObject({ status: 200, json: { status: 'ok' } });
});

test('metrics need their own token', async () => {
  const admin = await server.addUser({ role: 'admin' });
  expect([(await admin.get('/metrics')).status, (await scrape(admin.token!)).status]).toEqual([404, 404]);
});

test('metrics count the queue, latency, verdicts and sandbox restarts', async () => {
  process.kill(childrenOf(server.process.pid)[0], 'SIGKILL');
  await (await server.addUser()).grade(slug, solution, 'feedback');
  const lines = (await scrape(metricsToken)).text.split('\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      'treegrade_queue_depth{kind="grade"} 0',
      'treegrade_score_latency_seconds_count 1',
      'treegrade_verdicts_total{verdict="accepted"} 1',
      'treegrade_sandbox_restarts_total 1',
      'treegrade_http_request_seconds_count{method="POST",route="/api/v1/exercises/:slug/submissions",status="202"} 1',
    ]),
  );
});

test('behind an HTTPS proxy cookies are Secure, and links use the public address', async () => {
  const { headers } = await server.stranger().get('/sign-in');
  expect(headers.get('set-cookie')).toContain('; Secure');
  expect(headers.get('strict-transport-security')).toMatch(/^max-age=\d+$/);
  expect(server.process.output.stdout).toContain(' https://grade.example.edu/setup/');
});

test('limits go by the address that the proxy saw, not by what a client claims', async () => {
  const signInVia = async (forwardedFor: string) => {
    const form = { email: 'nobody@example.edu', password };
    return (await server.stranger().post('/sign-in', form, { 'x-forwarded-for': forwardedFor })).status;
  };
  const statuses = [];
  for (const claimed of [1, 2, 3]) statuses.push(await signInVia(`198.51.100.${claimed}, 192.0.2.1`));
  expect([...statuses, await signInVia('192.0.2.2')]).toEqual([401, 401, 429, 401]);
});

test('the log is lines of JSON with no secret and no source code', async () => {
  const student = await server.addUser();
  const link = new URL((await server.command('user', 'link', student.user.email)).stdout).pathname;
  const cookie = student.cookies.get('treegrade_session')!;
  const { id } = await student.grade(slug, `${solution}\nthrow new Error('private code');`);
  await student.post(link, { password });
  const { output } = server.process;
  await eventually(() => {
    const entries = output.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(entries).toContainEqual(expect.objectContaining({ msg: 'graded', submissionId: id }));
    expect(entries).toContainEqual(expect.objectContaining({ route: '/password/:secret', status: 303 }));
  });
  for (const secret of [link, cookie, password, student.token, metricsToken, 'private code']) {
    expect(output.stderr).not.toContain(secret);
  }
});
