import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { folderFor, slug, strong, testedBy, weak, wrongOn } from '../server/regrade/tree-sum.ts';
import { treegrade } from '../support/command.ts';
import { addCourse, type TestCourse } from '../support/course.ts';
import { startTestServer, type TestServer } from '../support/server.ts';

let server: TestServer;
let course: TestCourse;

const remotely = (token: string | undefined, args: string[], url = server.url) =>
  treegrade([...args, '--server', url], { TREEGRADE_TOKEN: token ?? '' });
const asOwner = (...args: string[]) => remotely(course.instructor.token, args);
const countVersions = () => server.store.read.exerciseVersion.count();

beforeAll(async () => {
  server = await startTestServer();
  course = await addCourse(server);
  expect(await asOwner('publish', folderFor(weak))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`${slug}~${course.instructor.user.id}: published version`),
  });
});
afterAll(() => server.close());

test('publishing the same content again changes nothing', async () => {
  const before = await countVersions();
  expect(await asOwner('publish', folderFor(weak))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('unchanged'),
  });
  expect(await countVersions()).toBe(before);
});

test('one failed check publishes nothing, and names the file and line', async () => {
  const before = await countVersions();
  const broken = { slug: 'broken', files: { ...weak.files, 'starter.ts': weak.files['solution.ts'] } };
  const folder = folderFor(broken);
  const { status, stdout } = await asOwner('publish', folderFor(strong), folder);
  expect(stdout).toContain(`${folder}/starter.ts:1:`);
  expect(status).toBe(1);
  expect(await course.instructor.api('POST', '/publications', { exercises: [broken] })).toMatchObject({
    status: 422,
    json: { passed: false },
  });
  expect(await countVersions()).toBe(before);
});

test('an instructor regrades and undoes, and is shown only the work that was handed to their course', async () => {
  await course.assign({ exercises: [{ slug: `${slug}~${course.instructor.user.id}` }] });
  const [mine, practising] = [await course.enrol(), await course.enrol()];
  const { id } = await mine.grade(slug, wrongOn(testedBy.strong));
  await practising.handIn(slug, wrongOn(testedBy.strong), null);

  const preview = await asOwner('regrade', slug, '--against', folderFor(strong), '--fail-on-drop');
  expect(preview).toMatchObject({ status: 1, stderr: expect.stringContaining('Regrading: 2 of 2') });
  expect(preview.stdout).toContain(mine.user.email);
  expect(preview.stdout).not.toContain(practising.user.email);
  expect(preview.stdout).toContain("1 of other people's practice");

  await asOwner('publish', folderFor(strong));
  expect((await asOwner('regrade', slug)).status).toBe(0);
  expect((await mine.waitFor(id)).result.score).toBe(70);
  expect((await asOwner('regrade', slug, '--undo')).status).toBe(0);
  expect((await mine.waitFor(id)).result.score).toBe(100);
  const log = await server.store.read.courseEvent.findMany({
    where: { action: 'exercise.regrade' },
    orderBy: { id: 'asc' },
  });
  expect(log).toMatchObject([
    { actor: expect.stringContaining(course.instructor.user.email), summary: 'Regraded Sample sum.' },
    { summary: 'Undid the last regrade of Sample sum.' },
  ]);
});

test("nobody else regrades an instructor's exercise, and an instructor regrades no public one", async () => {
  const own = `${slug}~${course.instructor.user.id}`;
  const [student, other] = [await server.addUser(), await server.addUser({ role: 'instructor' })];
  for (const [client, target] of [
    [student, own],
    [other, own],
    [other, slug],
    [course.instructor, 'closest-value'],
  ] as const) {
    expect((await client.api('POST', `/exercises/${target}/regrades`, { dryRun: true })).status).toBe(404);
    expect((await client.api('POST', `/exercises/${target}/regrades/undo`, {})).status).toBe(404);
  }
  expect((await student.api('POST', '/publications', { exercises: [weak] })).status).toBe(403);
});

test('a misspelt dryRun, or a version that is not the newest, is refused', async () => {
  const post = (body: object) => course.instructor.api('POST', `/exercises/${slug}/regrades`, body);
  expect((await post({ dryrun: true })).status).toBe(400);
  expect((await post({ version: 'older' })).status).toBe(409);
});

test.each([
  ['no token', undefined, 'TREEGRADE_TOKEN'],
  ['an unknown token', 'unknown', 'does not accept the token'],
  ['a malformed token', 'secret\nline', 'the token alone'],
])('%s is a wrong call', async (_, token, cause) => {
  expect(await remotely(token, ['regrade', slug])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test.each<[string, RequestListener, string]>([
  ['is not Treegrade', (_, response) => response.end('<html>'), 'did not answer as a Treegrade server'],
  ['redirects', (_, response) => response.writeHead(307, { location: '/away' }).end(), 'redirects to /away'],
  ['hangs up', (request) => request.socket.destroy(), 'Could not reach'],
  [
    'stops half-way',
    (_, response) => response.setHeader('content-type', 'application/x-ndjson').end('{}\n'),
    'Lost the connection',
  ],
])('a server that %s is reported', async (_, listener, cause) => {
  const impostor = createServer(listener).listen(0, '127.0.0.1');
  await once(impostor, 'listening');
  const url = `http://127.0.0.1:${(impostor.address() as AddressInfo).port}`;
  const outcome = await remotely('token', ['regrade', slug], url).finally(() => impostor.close());
  expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
