import { limits } from '../../../grader/shared/limits.ts';
import { routes } from '../../../server/routes.ts';
import { resultSchema } from '../../../server/submissions/result-schema.ts';
import { slug, solution, starter } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';

const path = `/exercises/${slug}/submissions`;
let server: TestServer;
let student: SignedInClient;

beforeAll(async () => {
  server = await startTestServer({ TREEGRADE_SUBMISSIONS_PER_MINUTE: '5', TREEGRADE_RUNS_PER_MINUTE: '2' });
});
beforeEach(async () => {
  student = await server.addUser();
});
afterAll(() => server.close());

const storedCount = () => server.store.read.submission.count({ where: { userId: student.user.id } });

test('an account and a token from the command line get a submission graded', async () => {
  expect((await server.command('user', 'add', 'Cli@Example.edu', '--role', 'student')).status).toBe(0);
  const { stdout } = await server.command('token', 'create', 'cli@example.edu');
  expect(stdout).toMatch(/^\S+\n$/);
  const client = Object.assign(server.stranger(), { token: stdout.trim() });
  const { status, json, location } = await client.api('POST', path, { source: solution });
  expect([status, location]).toEqual([202, `/api/v1/submissions/${json.id}`]);
  expect(await client.waitFor(json.id)).toMatchObject({
    status: 'graded',
    result: { verdict: 'accepted', score: 100 },
  });
  const { json: exercises } = await client.api('GET', '/exercises');
  expect(exercises).toContainEqual(expect.objectContaining({ slug, status: 'solved', bestScore: 100 }));
});

test('feedback follows the score, and hidden cases reach only staff', async () => {
  const { id, result } = await student.grade(slug, starter, 'feedback');
  expect(resultSchema.parse(result).counterexample).not.toBeNull();
  const hiddenFailures = ({ groups }) => groups.filter(({ hidden, failure }) => hidden && failure);
  expect(hiddenFailures(result)).toEqual([]);
  const admin = await server.addUser({ role: 'admin' });
  expect(hiddenFailures((await admin.waitFor(id)).result)).not.toEqual([]);
  const grade = await server.store.read.grade.findUnique({ where: { submissionId: id } });
  expect(grade).toMatchObject({ score: result.score, mistakeId: result.mistake.id });
});

test("another's submission looks like one that does not exist", async () => {
  const id = await student.submit(slug, solution);
  const other = await server.addUser();
  const missing = await other.api('GET', '/submissions/999999');
  expect(missing.status).toBe(404);
  for (const address of [`/submissions/${id}`, `/submissions/${id}/source`]) {
    expect(await other.api('GET', address)).toMatchObject({ status: 404, text: missing.text });
  }
});

test.each(['abc', '0', '-1', '1.5', '99999999999999999999'])('the id %s is a 404', async (id) => {
  expect((await student.api('GET', `/submissions/${id}`)).status).toBe(404);
});

test('a missing or unknown token is a 401', async () => {
  const stranger = server.stranger();
  expect((await stranger.api('GET', '/exercises')).status).toBe(401);
  stranger.token = 'tg_unknown';
  expect((await stranger.api('POST', path, { source: solution })).status).toBe(401);
});

test.each([
  ['{"source": ', 400, /not valid JSON/],
  ['', 400, /"source"/],
  ['[]', 400, /"source"/],
  ['{"source": 7}', 400, /"source"/],
  [JSON.stringify({ source: 'é'.repeat(limits.sourceBytes / 2 + 1) }), 413, /limit is 64 KiB/],
  [JSON.stringify({ source: 'x'.repeat(2_000_000) }), 413, /larger than 1 MiB/],
])('bad body %# is refused with its cause', async (body, status, cause) => {
  const headers = { authorization: `Bearer ${student.token}` };
  const answer = await student.request(`/api/v1${path}`, { method: 'POST', body, headers });
  expect(answer).toMatchObject({ status, json: { error: expect.stringMatching(cause) } });
  expect(await storedCount()).toBe(0);
});

test('an unknown exercise is a 404', async () => {
  expect((await student.api('POST', '/exercises/none/submissions', { source: solution })).status).toBe(404);
});

test('a source of exactly the limit is graded', async () => {
  const padding = '\n'.repeat(limits.sourceBytes - Buffer.byteLength(solution));
  expect((await student.grade(slug, solution + padding)).result.score).toBe(100);
});

test('a binary source is kept as it came, and is unreadable', async () => {
  const source = '\uFEFF\0\0\x01é😀';
  const { id, result } = await student.grade(slug, source);
  expect(result.verdict).toBe('unreadable');
  expect((await student.api('GET', `/submissions/${id}/source`)).json).toEqual({ source });
});

test('an Idempotency-Key belongs to one submission of one user', async () => {
  const send = (client: SignedInClient, source: string) =>
    client.api('POST', path, { source }, { 'idempotency-key': 'k' });
  const answers = await Promise.all(Array.from({ length: 8 }, () => send(student, solution)));
  expect(new Set(answers.map(({ status, text }) => status + text))).toEqual(
    new Set([`202${answers[0].text}`]),
  );
  expect((await send(student, starter)).status).toBe(422);
  expect(await storedCount()).toBe(1);
  expect(await send(await server.addUser(), starter)).toMatchObject({ status: 202 });
});

test('past the limit a user gets 429 with Retry-After, and others are not affected', async () => {
  for (let count = 0; count < 5; count++) await student.submit(slug, solution);
  const { status, headers } = await student.api('POST', path, { source: solution });
  expect([status, await storedCount()]).toEqual([429, 5]);
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
  expect(Number(headers.get('retry-after'))).toBeLessThanOrEqual(60);
  expect((await (await server.addUser()).api('POST', path, { source: solution })).status).toBe(202);
});

test('Run stores nothing, and has a limit of its own', async () => {
  const run = async () => (await student.post(`/exercises/${slug}/run`, { source: solution })).status;
  expect([await run(), await run(), await run(), await storedCount()]).toEqual([200, 200, 429, 0]);
});

test('what was queued is graded after a restart', async () => {
  await server.restart('SIGTERM', ['--no-worker']);
  const id = await student.submit(slug, solution);
  expect((await student.api('GET', `/submissions/${id}`)).json).toMatchObject({
    id,
    status: 'queued',
    result: null,
  });
  await server.restart('SIGKILL');
  expect((await student.waitFor(id)).result.score).toBe(100);
});

test('the OpenAPI document describes every API route, with the parameters of its path', async () => {
  const { json } = await server.stranger().get('/api/v1/openapi.json');
  for (const { method, path } of routes.filter(({ kind }) => kind === 'api')) {
    const { parameters } = json.paths[path.replace(/:(\w+)/g, '{$1}')][method];
    const described = parameters.filter((parameter) => parameter.in === 'path').map(({ name }) => `:${name}`);
    expect([path, described.toSorted()]).toEqual([path, (path.match(/:\w+/g) ?? []).toSorted()]);
  }
  const { requestBody, responses } = json.paths['/api/v1/exercises/{slug}/submissions'].post;
  const fields = Object.keys(requestBody.content['application/json'].schema.properties);
  expect(fields).toEqual(expect.arrayContaining(['source', 'files']));
  expect(responses).toHaveProperty('202');
});
