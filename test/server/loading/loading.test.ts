import { parse } from 'csv-parse/sync';
import { SqliteQueue } from '../../../server/base/queue/sqlite-queue.ts';
import { folderOf, rightAnswer, wrongAnswer, zipBytes } from '../../grader/batch/sample-files.ts';
import { addCourse, hoursFromNow, secretOf, succeeded } from '../../support/course.ts';
import { eventually } from '../../support/eventually.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import { slug, strong, testedBy, weak, wrongOn } from '../regrade/tree-sum.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

let courses = 0;

function upload(client, path, name, content, fields = {}) {
  const body = new FormData();
  for (const [key, value] of Object.entries<string>(fields)) body.append(key, value);
  body.append('file', new Blob([content]), name);
  return client.request(`/api/v1${path}`, {
    method: 'POST',
    body,
    headers: { authorization: `Bearer ${client.token}` },
  });
}

/** Nobody on its class list has an account. */
async function listedClass(rules = {}) {
  const course = await addCourse(server, 'UTC');
  const domain = `${++courses}.example.edu`;
  const text = `Student,ID,SIS Login ID,Section\n"Sample, Ada",11,ada@${domain},A\n"Sample, Bo",12,bo@${domain},A\n"Sample, Cy",13,cy@${domain},A`;
  await course.call('POST', '/roster', { text });
  const times = { opensAt: hoursFromNow(-96), dueAt: hoursFromNow(-48), lateDays: 0, latePenalty: 10 };
  if ('exercises' in rules)
    await succeeded(course.instructor.api('POST', '/publications', { exercises: [weak] }));
  const assignment = await course.assign({ ...times, ...rules });
  const places = await server.store.read.member.findMany({
    where: { email: { endsWith: `@${domain}` } },
    orderBy: { id: 'asc' },
  });
  const send = async (files, query = '', fields = {}) =>
    upload(
      course.instructor,
      `${assignment.path}/load${query}`,
      'submissions.zip',
      await zipBytes(files),
      fields,
    );
  async function totals() {
    await eventually(async () => expect(await server.store.read.job.count()).toBe(0));
    const { text } = await course.instructor.api('GET', `${course.path}/export`);
    return parse(text, { bom: true })
      .slice(1)
      .map((row) => row.at(-1));
  }
  async function claim(place, account) {
    const { link } = await course.call('POST', `/people/${place.id}/invitation`);
    await succeeded(account.api('POST', `/invitations/${secretOf(link)}`));
  }
  return { course, assignment, places, send, totals, claim };
}

const canvas = {
  'sampleada_11_901_tree.ts': rightAnswer,
  'samplebo_LATE_12_902_tree.ts': rightAnswer,
  'otherdee_99_903_tree.ts': rightAnswer,
};

test("Canvas's download is previewed, then graded for students with no account, and not loaded twice", async () => {
  const { send, totals, places } = await listedClass();
  expect(await succeeded(send(canvas, '?dryRun=true'))).toMatchObject({
    counts: { load: 2, keep: 0, skip: 1 },
    works: [
      { student: 'otherdee', action: 'skip', why: 'Nobody in the course fits this name.' },
      { memberId: places[0].id, matchedBy: 'canvas-id', daysLate: 0 },
      { memberId: places[1].id, daysLate: 1 },
    ],
    without: [expect.stringContaining('Cy Sample')],
  });
  expect(await totals()).toEqual(['', '', '']);

  await succeeded(send(canvas));
  expect(await totals()).toEqual(['100', '90', '']);
  expect((await succeeded(send(canvas))).counts).toEqual({ load: 0, keep: 2, skip: 1 });
});

test('a project is loaded with the files that it imports, and not loaded twice', async () => {
  const { send, totals } = await listedClass();
  const files = {
    'ada/tree.ts': `import { zero } from './lib/zero.js';\n${rightAnswer}\nif (zero !== 0) throw new Error('Not linked');`,
    'ada/lib/zero.ts': 'export const zero = 0;',
    'bo/tree.ts': rightAnswer,
  };
  await succeeded(send(files));
  expect(await totals()).toEqual(['100', '100', '']);
  expect((await succeeded(send(files))).counts).toEqual({ load: 0, keep: 2, skip: 0 });
});

test('work that is in doubt waits for the staff to say whose it is', async () => {
  const { send, totals, places } = await listedClass();
  const files = {
    'ada/tree.ts': wrongAnswer,
    'ada-old/tree.ts': rightAnswer,
    'x/tree.ts': rightAnswer,
    'bo/notes.txt': '',
  };
  expect((await succeeded(send(files))).counts).toEqual({ load: 0, keep: 0, skip: 4 });
  const choose = (matches) => send(files, '', { matches: JSON.stringify(matches) });
  expect(await choose({ x: 'nobody@example.edu' })).toMatchObject({
    status: 400,
    text: expect.stringContaining('No student is known as'),
  });
  expect(await choose({ y: places[2].email })).toMatchObject({
    status: 400,
    text: expect.stringContaining('No file or student'),
  });
  await succeeded(choose({ x: places[2].email, ada: '' }));
  expect(await totals()).toEqual(['100', '', '100']);
});

test("it goes to whoever claims the place, at the assignment's feedback level, and back when the place is freed", async () => {
  const { course, send, totals, places, claim } = await listedClass({ feedback: 'examples-only' });
  await succeeded(send(canvas));
  await totals();
  const student = await server.addUser();
  await claim(places[0], student);
  const { id } = await server.store.read.submission.findFirstOrThrow({ where: { userId: student.user.id } });
  const { result } = await succeeded(student.api('GET', `/submissions/${id}`));
  expect(result.groups.map(({ hidden }) => hidden)).toEqual([false]);
  expect(await totals()).toEqual(['100', '90', '']);
  const exercises = await succeeded(student.api('GET', '/exercises'));
  expect(exercises.filter(({ status }) => status !== 'new')).toMatchObject([
    { slug: 'closest-value', status: 'submitted', bestScore: null },
  ]);

  await course.call('DELETE', `/matches/${places[0].id}`);
  expect((await student.api('GET', `/submissions/${id}`)).status).toBe(404);
  expect(await totals()).toEqual(['100', '90', '']);
  expect((await course.instructor.get(`/submissions/${id}`)).text).toContain('Ada Sample');
});

test('a mistake can be removed, and an erasure takes loaded work with it', async () => {
  const { course, assignment, send, totals, places, claim } = await listedClass();
  await succeeded(send(canvas));
  await totals();
  const loadedFor = ({ id }) => server.store.read.submission.findFirst({ where: { loadedForId: id } });
  const { id } = (await loadedFor(places[1]))!;
  await course.call('POST', `/assignments/${assignment.id}/students/${places[1].id}/practice/${id}`, {
    counted: false,
  });
  expect(await loadedFor(places[1])).toBeNull();
  expect(await totals()).toEqual(['100', '', '']);

  const [student, admin] = [await server.addUser(), await server.addUser({ role: 'admin' })];
  await claim(places[0], student);
  await succeeded(
    admin.api('POST', `/admin/users/${student.user.id}/erasure`, { email: student.user.email }),
  );
  expect(await loadedFor(places[0])).toBeNull();
});

test('clones are loaded from a terminal, and a regrade covers them under their listed names', async () => {
  const { course, assignment, totals, places } = await listedClass({ exercises: [{ slug }] });
  const clones = folderOf({
    'hw1-bo-sample/.git/': '',
    'hw1-bo-sample/src/sum.ts': wrongOn(testedBy.strong),
    'hw1-zed/.git/': '',
    'hw1-zed/sum.ts': wrongOn(testedBy.strong),
  });
  const loaded = await server.command(
    'load',
    course.code,
    assignment.title,
    clones,
    '--match',
    `hw1-zed=${places[0].email}`,
  );
  expect(loaded).toMatchObject({ status: 0, stdout: expect.stringContaining('Loaded: 2 new') });
  expect(await totals()).toEqual(['100', '100', '']);

  await succeeded(course.instructor.api('POST', '/publications', { exercises: [strong] }));
  const report = await succeeded(course.instructor.api('POST', `/exercises/${slug}/regrades`, {}));
  expect(report.changed.map(({ name, student }) => [name, student])).toEqual(
    places.slice(0, 2).map(({ name, email }) => [name, email]),
  );
  expect(await totals()).toEqual(['70', '70', '']);
});

test('the page loads what its preview shows, with the changes that were typed', async () => {
  const { course, assignment, totals, places } = await listedClass();
  const path = `${assignment.path}/load`;
  const preview = await course.instructor.upload(path, { name: 'a.zip', content: await zipBytes(canvas) });
  const previewed = /name="previewed" value="([^"]+)"/.exec(preview.text)![1];
  const refused = await course.instructor.post(path, { previewed, who: ['<b>Who</b>', '', ''] });
  expect(refused).toMatchObject({
    status: 400,
    text: expect.stringContaining('value="&lt;b&gt;Who&lt;/b&gt;"'),
  });
  expect(
    (await course.instructor.post(path, { previewed, who: ['Cy Sample', places[0].email!, ''] })).status,
  ).toBe(303);
  expect(await totals()).toEqual(['100', '', '100']);
});

test('a file that is no zip, and an archived course, are refused', async () => {
  const { course, assignment, send } = await listedClass();
  const notZip = await upload(course.instructor, `${assignment.path}/load`, 'a.ts', rightAnswer);
  expect(notZip).toMatchObject({ status: 400, text: expect.stringContaining('The zip a.ts is refused') });
  await course.call('POST', '/archive', { archived: true });
  expect((await send(canvas)).status).toBe(403);
});

test('work is marked before its student has an account, and the comments follow the place', async () => {
  const { course, assignment, send, totals, places, claim } = await listedClass();
  await succeeded(send({ 'samplebo_12_902_tree.ts': rightAnswer }));
  await totals();
  const [teacher, bo] = [course.instructor, places[1]];
  const { id } = await server.store.read.submission.findFirstOrThrow({ where: { loadedForId: bo.id } });
  const [root, comments] = [`${assignment.path}/marking/closest-value`, `/submissions/${id}/comments`];
  expect((await teacher.get(root)).location).toBe(`${root}/${bo.id}`);
  expect((await teacher.get(`/submissions/${id}`)).text).toContain(`href="${root}/${bo.id}`);
  await succeeded(teacher.api('POST', comments, { line: 1, text: 'Neat' }));
  expect((await teacher.get(`${root}/${bo.id}`)).text).toMatch(
    /Bo Sample \(has a comment[^]*Neat[^]*once they have an account[^]*Comments: 1/,
  );

  const read = async (by) =>
    (await succeeded(by.api('GET', comments))).map(({ text, fromStaff }) => [text, fromStaff]);
  const [wrong, right] = [await server.addUser(), await server.addUser()];
  await claim(bo, wrong);
  await succeeded(wrong.api('POST', comments, { line: 1, text: 'Not mine' }));
  await course.call('DELETE', `/matches/${bo.id}`);
  await claim(bo, right);
  expect(await succeeded(right.api('GET', '/notices'))).toMatchObject([{ kind: 'comment', submission: id }]);
  expect(await read(right)).toEqual([['Neat', true]]);
  expect(await read(teacher)).toEqual([
    ['Neat', true],
    ['Not mine', false],
  ]);
  expect((await wrong.api('GET', comments)).status).toBe(404);

  const admin = await server.addUser({ role: 'admin' });
  await succeeded(admin.api('POST', `/admin/users/${wrong.user.id}/erasure`, { email: wrong.user.email }));
  expect(await read(teacher)).toEqual([['Neat', true]]);
});

test('a student who submits during a load is scored before it', async () => {
  const { send, totals } = await listedClass();
  const student = await server.addUser();
  await eventually(async () => expect(await server.store.read.job.count()).toBe(0));
  await server.restart('SIGTERM', ['--no-worker']);
  await succeeded(send(canvas));
  const id = await student.submit('closest-value', rightAnswer);
  const waiting = await server.store.read.job.count({ where: { kind: 'grade' } });
  const first = await new SqliteQueue(server.store.read).claim('grade', []);
  await server.restart();
  expect([waiting, first.submissionId]).toEqual([3, id]);
  await totals();
});
