import { routes } from '../../../server/routes.ts';
import { slug, solution } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

const submitPath = `/exercises/${slug}/submissions`;
let server: TestServer;

beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

test('every route that changes something refuses a session without its CSRF token', async () => {
  const admin = await server.addUser({ role: 'admin' });
  const sessionless = routes.filter((route) => 'fromElsewhere' in route && route.fromElsewhere);
  expect(sessionless.filter(({ path }) => !path.startsWith('/lti/'))).toEqual([]);
  const changing = routes.filter((route) => route.method !== 'get' && !sessionless.includes(route));
  for (const { method, path } of changing) {
    const { status, text } = await admin.request(path.replace(/[:*]\w+/g, '1'), {
      method: method.toUpperCase(),
    });
    expect([path, status, text]).toEqual([path, 403, expect.stringContaining('out of date')]);
  }
});

test("another user's token, or the right one from another site, is refused", async () => {
  const [student, other] = [await server.addUser(), await server.addUser()];
  expect((await student.post(submitPath, { source: solution, _csrf: await other.csrfToken() })).status).toBe(
    403,
  );
  expect(
    (await student.post(submitPath, { source: solution }, { 'sec-fetch-site': 'cross-site' })).status,
  ).toBe(403);
  expect(await server.store.read.submission.count()).toBe(0);
});

test('a session with its token may use the API', async () => {
  const student = await server.addUser();
  const headers = { 'x-csrf-token': await student.csrfToken() };
  const body = JSON.stringify({ source: solution });
  expect((await student.request(`/api/v1${submitPath}`, { method: 'POST', headers, body })).status).toBe(202);
});

test('a visitor is sent to sign in, and code that they post comes back as text', async () => {
  const visitor = server.stranger();
  expect((await visitor.get('/submissions?before=2')).location).toBe(
    '/sign-in?next=%2Fsubmissions%3Fbefore%3D2',
  );
  const answer = await visitor.post(submitPath, { source: '</textarea><script>' });
  expect(answer).toMatchObject({
    status: 401,
    text: expect.stringContaining('&lt;/textarea&gt;&lt;script&gt;'),
  });
});

test('pages come with a strict policy, a guarded cookie and no caching', async () => {
  const { headers } = await server.stranger().get('/sign-in');
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'self';script-src 'self';/);
  expect(headers.get('content-security-policy')).not.toMatch(/unsafe|https?:|\*/);
  expect(headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax$/);
  expect([headers.get('cache-control'), headers.get('strict-transport-security')]).toEqual([
    'no-store',
    null,
  ]);
});

test.each([
  ['/nowhere', 404, 'text/html'],
  ['/api/v1/nowhere', 404, 'application/json'],
  ['/assets/nowhere.js', 404, 'text/html'],
  ['/exercises/%ff', 400, 'text/html'],
  ['/submissions?before=soon', 400, 'text/html'],
])('%s is a %i in %s', async (path, status, type) => {
  const answer = await (await server.addUser()).get(path);
  expect([answer.status, answer.headers.get('content-type')]).toEqual([
    status,
    expect.stringContaining(type),
  ]);
});

test('a large script is sent compressed to those who take it so', async () => {
  const fetchAs = (encoding: string) =>
    server.stranger().request('/assets/type-worker.js', { headers: { 'accept-encoding': encoding } });
  const [compressed, plain] = [await fetchAs('gzip'), await fetchAs('identity')];
  expect([compressed, plain].map(({ headers }) => headers.get('content-encoding'))).toEqual(['gzip', null]);
  expect(compressed.headers.get('content-type')).toContain('javascript');
  expect(compressed.text === plain.text).toBe(true);
});

test('a port that is taken is a wrong call, with advice', async () => {
  const run = await server.command('serve', '--port', new URL(server.url).port);
  expect(run).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('another program is using that port'),
  });
});

test('it listens on loopback, and has no metrics until they have a token', async () => {
  expect(new URL(server.url).hostname).toBe('127.0.0.1');
  expect((await server.stranger().get('/metrics')).status).toBe(404);
});
