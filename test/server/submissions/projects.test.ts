import { splitFiles } from '../../../grader/shared/project/text.ts';
import { zipBytes } from '../../grader/batch/sample-files.ts';
import { addCourse, succeeded } from '../../support/course.ts';
import { addDraft } from '../../support/draft.ts';
import { asProject, slug, solution } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';

const files = asProject(solution);
const path = `/exercises/${slug}`;
let server: TestServer;
let student: SignedInClient;

beforeAll(async () => {
  server = await startTestServer();
});
beforeEach(async () => {
  student = await server.addUser();
});
afterAll(() => server.close());

const submit = async (body, client = student, to = path, headers = {}) =>
  (await succeeded(client.api('POST', `${to}/submissions`, body, headers))).id;

test('a project is graded, and its files come back as they were sent', async () => {
  const sent = { ...files, 'README.md': '# Ünïcode\r\n', 'empty.ts': '' };
  const id = await submit({ files: sent });
  expect((await student.waitFor(id)).result.score).toBe(100);
  expect((await student.api('GET', `/submissions/${id}/source`)).json).toEqual({
    source: files['main.ts'],
    files: sent,
  });
});

test('the same files in another order are the same submission', async () => {
  const key = { 'idempotency-key': 'once' };
  const reversed = Object.fromEntries(Object.entries(files).reverse());
  expect(await submit({ files }, student, path, key)).toBe(
    await submit({ files: reversed }, student, path, key),
  );
});

test('a project of exactly the limits is graded', async () => {
  const others = Object.fromEntries(Array.from({ length: 47 }, (_, n) => [`${n}.ts`, '']));
  const padding = '\n'.repeat(256 * 1024 - Buffer.byteLength(Object.values(files).join('')));
  const id = await submit({ files: { ...files, ...others, 'padding.ts': padding } });
  expect((await student.waitFor(id)).result.score).toBe(100);
});

test.each([
  [{ files: Object.fromEntries(Array.from({ length: 51 }, (_, n) => [`${n}.ts`, ''])) }, 413, /50 files/],
  [{ files: { ...files, 'big.ts': 'é'.repeat(128 * 1024) } }, 413, /256 KiB/],
  [{ files: { ...files, '../up.ts': '' } }, 400, /leaves the project/],
  [{ files: { 'C:\\main.ts': '' } }, 400, /leaves the project/],
  [{ files: { '': '' } }, 400, /not the path of a file/],
  [{ files: {} }, 400, /no files/],
  [{ files: ['a.ts'] }, 400, /"files" as an object/],
  [{ files: { 'a.ts': 1 } }, 400, /"files" as an object/],
  [{ files, source: solution }, 400, /not both/],
])('bad project %# is refused with its cause', async (body, status, cause) => {
  const answer = await student.api('POST', `${path}/submissions`, body);
  expect(answer).toMatchObject({ status, json: { error: expect.stringMatching(cause) } });
  expect(await server.store.read.submission.count({ where: { userId: student.user.id } })).toBe(0);
});

test('staff see each file as text, and the error leads to its line', async () => {
  const course = await addCourse(server);
  const member = await course.enrol();
  await course.assign();
  const broken = { ...files, 'lib/search.ts': 'export function search() {\n  return (;\n}', '<b>.ts': '<i>' };
  const id = await submit({ files: broken }, member);
  expect((await member.waitFor(id)).result.location).toMatchObject({ file: 'lib/search.ts', line: 2 });
  const { text } = await course.instructor.get(`/submissions/${id}`);
  const [, target] = /href="#([^"]+)"[^>]*>Line 2 of lib\/search.ts/.exec(text)!;
  expect(text).toContain(`<li id="${target}"><span class="line-text">  return (;</span>`);
  expect(text).toContain('&lt;b&gt;.ts');
  expect(text).not.toMatch(/<[bi]>/);
});

test('the plain form keeps a project as the draft, and submits it', async () => {
  const form = { path: Object.keys(files), source: Object.values(files) };
  expect((await student.post(`${path}/run`, form)).text).toMatch(/(\d) of \1 examples right/);
  expect((await student.get(path)).text).toContain('name="path" value="lib/search.ts"');
  const { location } = await student.post(`${path}/submissions`, form);
  expect((await student.waitFor(Number(location.split('/').at(-1)))).result.score).toBe(100);
});

test("an exercise's starter may be a project, and a regrade grades the stored files", async () => {
  const author = await server.addUser({ role: 'instructor' });
  const draft = await addDraft(author);
  const sum = (of) => `import { value } from './value';
    export function treeSum(root) { return root ? ${of} + treeSum(root.left) + treeSum(root.right) : 0; }`;
  await draft.edit({ 'starter.ts': sum('0'), 'value.ts': 'export const value = (node) => node.val;' });
  const published = await draft.publish();
  const own = `/exercises/${published.slug}`;
  expect((await author.get(own)).text).toContain('name="path" value="value.ts"');

  const answer = { 'solution.ts': sum('value(root)'), 'value.ts': 'export const value = ({ val }) => val;' };
  const id = await submit({ files: answer }, author, own);
  const before = (await author.waitFor(id)).result;
  await draft.edit({ 'statement.md': `${draft.files['statement.md']}\nMore.\n` });
  await draft.publish();
  expect((await server.command('regrade', published.slug)).status).toBe(0);
  const after = (await author.waitFor(id)).result;
  expect([before.score, after.score]).toEqual([100, 100]);
  expect(after.version).not.toBe(before.version);
});

describe('an upload', () => {
  async function upload(uploads, source = solution) {
    const body = {
      source,
      files: Object.entries<string | Buffer>(uploads).map(([path, content]) => ({
        path,
        base64: Buffer.from(content).toString('base64'),
      })),
    };
    const headers = {
      'content-type': 'application/json',
      accept: 'application/json',
      'x-csrf-token': await student.csrfToken(),
    };
    return (await student.request(`${path}/upload`, { method: 'POST', headers, body: JSON.stringify(body) }))
      .json;
  }
  const filesOf = ({ source }) =>
    Object.fromEntries(splitFiles(source).map(({ path, text }) => [path, text]));

  test('of a zip gives the answer and what it imports', async () => {
    const clone = {
      ...files,
      'main.test.ts': `import './main';`,
      'node_modules/a/index.js': '',
      'dist/main.js': solution,
    };
    const zip = await zipBytes(
      Object.fromEntries(Object.entries(clone).map(([path, text]) => [`hw/${path}`, text])),
    );
    const uploaded = await upload({ 'hw.zip': zip });
    expect(filesOf(uploaded)).toEqual(files);
    expect(uploaded.notice).toMatch(/in place of solution.ts.*main.test.ts/);
  });

  test('of loose files, in any encoding, joins the project', async () => {
    const added = await upload({ 'node.ts': Buffer.from('\uFEFF// é', 'utf16le') });
    expect(filesOf(added)).toEqual({ 'solution.ts': solution, 'node.ts': '// é' });
    const answered = await upload({ 'mine.ts': solution, 'node.ts': 'new' }, added.source);
    expect(filesOf(answered)).toEqual({ 'mine.ts': solution, 'node.ts': 'new' });
  });

  test.each([
    [{ 'a.zip': 'no zip' }, /a.zip cannot be opened/],
    [{ 'a.ts': '\0\0\0\0' }, /a.ts is not text/],
    [{ 'notes.pdf': '' }, /no .ts or .js file/],
    [{ 'a.ts': ' '.repeat(300_000) }, /256 KiB/],
    [Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`${n}.ts`, ''])), /50 files/],
  ])('%# is refused with its cause', async (uploads, cause) => {
    expect((await upload(uploads)).error).toMatch(cause);
  });
});
