import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { addCourse, secretOf, succeeded, type TestCourse } from '../../support/course.ts';
import { startMailbox } from '../../support/mailbox.ts';
import { solution } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import { workbook } from '../roster/workbook-fixture.ts';

let server: TestServer;
let mailbox: Awaited<ReturnType<typeof startMailbox>>;

beforeAll(async () => {
  mailbox = await startMailbox();
  server = await startTestServer(mailbox.settings);
});
afterAll(async () => {
  await server.close();
  await mailbox.close();
});

const importList = (course: TestCourse, ...rows: string[]) =>
  course.call('POST', '/roster', { text: ['Name,Email,ID', ...rows].join('\n') });
const studentsOf = async (course: TestCourse) =>
  (await course.call('GET', '/people')).filter((member: { role: string }) => member.role === 'student');
const newPassword = { password: 'another sample password' };

describe('importing', () => {
  test('the page previews a workbook, and imports it only when told to', async () => {
    const course = await addCourse(server);
    const content = workbook({
      Class: [
        ['Name', 'Email'],
        ['Zoë <i>Sample', 'zoe@example.edu'],
      ],
    });
    const preview = await course.instructor.upload(`${course.path}/roster`, { name: 'class.xlsx', content });
    expect(preview.text).toContain('Zoë &lt;i&gt;Sample');
    expect(await studentsOf(course)).toEqual([]);

    const previewed = /name="previewed" value="(.*?)"/.exec(preview.text)![1]!.replaceAll('&#x3D;', '=');
    await Promise.all([1, 2].map(() => course.instructor.post(`${course.path}/roster`, { previewed })));
    expect(await studentsOf(course)).toMatchObject([{ name: 'Zoë <i>Sample', claimed: false }]);
  });

  test('a bad list names its row, stays in the form, and imports nobody', async () => {
    const course = await addCourse(server);
    const { status, text } = await course.instructor.post(`${course.path}/roster`, {
      text: 'Name,Email\nAl,al@example.edu\nBo,bo',
    });
    expect(status).toBe(400);
    expect(text).toMatch(
      /Row 3: &quot;bo&quot; is not an e-mail address[^]*Al,al@example.edu\nBo,bo<\/textarea>/,
    );
    expect(await studentsOf(course)).toEqual([]);
  });

  test('the command line creates a course and imports into it, repeatably', async () => {
    const { user } = await server.addUser({ role: 'instructor' });
    const add = (zone: string) =>
      server.command('course', 'add', 'Trees 1', '--owner', user.email, '--time-zone', zone);
    expect(await add('Mars/Olympus')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a time zone'),
    });
    expect(await add('Europe/Paris')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^\w{8}\n$/),
    });

    const file = join(server.dataFolder, 'class.csv');
    writeFileSync(file, Buffer.from('Name;Email;Student ID\r\nZoë Sample;Zoe@example.edu;007\r\n', 'latin1'));
    const run = (...flags: string[]) =>
      server.command('roster', 'import', 'trees 1', file, '--format', 'json', ...flags);
    const runs = [await run('--dry-run'), await run(), await run()];
    expect(runs.map(({ stdout }) => JSON.parse(stdout).students)).toMatchObject(
      ['add', 'add', 'keep'].map((action) => [
        { action, name: 'Zoë Sample', email: 'zoe@example.edu', studentId: '007' },
      ]),
    );
    expect(runs[0]!.stderr).toContain('Windows-1252');

    writeFileSync(file, 'Name,Email\nAl,');
    expect(await run()).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Row 2') });
  });
});

describe('a roster place', () => {
  test('is not claimed by its address, even with the join code; its link merges the two with their work', async () => {
    const course = await addCourse(server);
    await importList(course, 'Kim Sample,kim@example.edu,007');
    const kim = await server.addUser({ email: 'kim@example.edu' });
    expect((await kim.get(course.path)).status).toBe(404);

    await succeeded(kim.api('POST', '/join', { joinCode: ` ${course.joinCode.toLowerCase()}` }));
    const [place, joined] = await studentsOf(course);
    expect([place.claimed, joined.fromRoster]).toEqual([false, false]);
    const { id } = await course.assign({ exercises: [{ slug: 'closest-value' }, { slug: 'list-reverse' }] });
    await kim.grade('closest-value', solution);
    await course.call('PUT', `/assignments/${id}/students/${joined.id}/overrides/list-reverse`, {
      score: 50,
      comment: 'Kept',
    });

    const [{ link }] = await course.call('POST', '/invitations');
    expect((await kim.post(link)).location).toBe(course.path);
    await importList(course, 'Kim Married,kim@example.edu,007');
    expect((await course.call('GET', '/gradebook')).rows).toMatchObject([
      { student: { id: place.id, name: 'Kim Married', claimed: true }, total: 75 },
    ]);
  });

  test('is claimed once, however many try its links at the same time', async () => {
    const course = await addCourse(server);
    await importList(course, 'Lee Sample,lee@example.edu,1');
    const download = async () =>
      parse<Record<string, string>>((await course.instructor.post(`${course.path}/invitations`)).text, {
        columns: true,
      })[0]!['Invitation link']!;
    const links = [await download(), await download()];
    expect((await course.instructor.post(links[0]!)).status).toBe(409);

    const answers = await Promise.all(
      [...links, ...links].map((link, turn) =>
        server
          .stranger()
          .post(`${link}/account`, { name: 'Lee', email: `lee${turn}@example.edu`, ...newPassword }),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([303, 404, 404, 404]);
    expect(await server.store.read.user.count({ where: { name: 'Lee' } })).toBe(1);
  });

  test.each<[string, (course: TestCourse, id: number) => Promise<unknown>]>([
    ['its address changes', (course) => importList(course, 'Mo Sample,mo.new@example.edu,1')],
    ['its role changes', (course, id) => course.call('PATCH', `/people/${id}`, { role: 'assistant' })],
    ['it is removed', (course, id) => course.call('PATCH', `/people/${id}`, { removed: true })],
    ['a new link is made for it alone', (course, id) => course.call('POST', `/people/${id}/invitation`)],
    [
      'time runs out',
      () => server.store.write((tx) => tx.invitation.updateMany({ data: { expiresAt: new Date() } })),
    ],
  ])('loses its link when %s', async (_, change) => {
    const course = await addCourse(server);
    await importList(course, 'Mo Sample,mo@example.edu,1');
    const [{ link, member }] = await course.call('POST', '/invitations');
    expect((await server.stranger().get(link)).status).toBe(200);
    await change(course, member.id);
    expect((await server.stranger().get(link)).status).toBe(404);
  });

  test('is mailed its link once, and a refused address stops nobody else', async () => {
    const course = await addCourse(server);
    await importList(course, 'No One,unknown@example.edu,1', 'Pat Sample,pat@example.edu,2');
    const report = { refused: ['unknown@example.edu'], left: 0, failure: null };
    expect(await course.call('POST', '/invitations/mail')).toEqual({ ...report, sent: 1 });
    expect(await course.call('POST', '/invitations/mail')).toEqual({ ...report, sent: 0 });
    expect((await server.stranger().get(await mailbox.linkFor('pat@example.edu'))).text).toContain(
      'Pat Sample',
    );
  });
});

test('a course keeps an instructor, a removed student stays out, and a replaced join code is dead', async () => {
  const course = await addCourse(server);
  const [own] = await course.call('GET', '/people');
  await expect(course.call('PATCH', `/people/${own.id}`, { role: 'assistant' })).rejects.toThrow(
    /needs an instructor/,
  );
  const student = await course.enrol();
  await course.call('PATCH', `/people/${student.memberId}`, { removed: true });
  expect((await student.post('/join', { joinCode: course.joinCode })).status).toBe(403);
  await course.call('POST', '/join-code', { open: true });
  const { text } = await (await server.addUser()).post('/join', { joinCode: course.joinCode });
  expect(text).toMatch(new RegExp(`No course has this join code[^]*value="${course.joinCode}"`));
});

describe('a forgotten password', () => {
  const linkFor = (course: TestCourse, memberId: number) =>
    course.instructor.api('POST', `${course.path}/people/${memberId}/password-link`);

  test("is reset by the student's instructor, once, which ends its sessions and tokens", async () => {
    const course = await addCourse(server);
    const student = await course.enrol();
    const { link } = await succeeded(linkFor(course, student.memberId));
    expect((await server.stranger().post(link, newPassword)).status).toBe(303);
    expect((await server.stranger().post(link, newPassword)).status).toBe(404);
    expect((await student.get(course.path)).location).toContain('/sign-in');
    expect((await student.api('GET', '/courses')).status).toBe(401);
  });

  test.each([
    ['an administrator', 'admin', 'student', undefined],
    ['an instructor on the site', 'instructor', 'student', undefined],
    ['a fellow instructor of the course', 'student', 'instructor', undefined],
    ['an assistant elsewhere', 'student', 'student', 'assistant'],
    ['a student elsewhere', 'student', 'student', 'student'],
  ] as const)('is not reset by an instructor for %s', async (_, role, here, elsewhere) => {
    const course = await addCourse(server);
    const account = await server.addUser({ role });
    if (elsewhere) await (await addCourse(server)).enrol(elsewhere, account);
    expect((await linkFor(course, (await course.enrol(here, account)).memberId)).status).toBe(403);
  });

  test('a link dies when its account gains rights', async () => {
    const course = await addCourse(server);
    const student = await course.enrol();
    const { link } = await succeeded(linkFor(course, student.memberId));
    await (await addCourse(server)).enrol('assistant', student);
    expect((await server.stranger().post(link, newPassword)).status).toBe(404);
  });

  test('is reset by mail, with the same answer whether or not the account exists', async () => {
    const { user } = await server.addUser({ role: 'admin' });
    const ask = (email: string) => server.stranger().post('/forgotten-password', { email });
    expect([(await ask('nobody@example.edu')).location, (await ask(user.email)).location]).toEqual([
      '/sign-in',
      '/sign-in',
    ]);
    await server.stranger().post(await mailbox.linkFor(user.email), newPassword);
    expect((await server.stranger().post('/sign-in', { email: user.email, ...newPassword })).status).toBe(
      303,
    );
    expect(mailbox.letters.map(({ to }) => to)).not.toContain('nobody@example.edu');
  });
});

describe('an administrator', () => {
  test('adds an instructor, but never by promoting whoever registered the address', async () => {
    const admin = await server.addUser({ role: 'admin' });
    const squatter = await server.addUser();
    const refused = await admin.post('/admin/users', { name: 'Dr Sample', email: squatter.user.email });
    expect(refused.text).toMatch(/already an account[^]*value="Dr Sample"/);

    const { link } = await succeeded(
      admin.api('POST', '/admin/users', { name: 'Dr Sample', email: 'dr@example.edu' }),
    );
    const instructor = server.stranger();
    await instructor.post(`/password/${secretOf(link)}`, newPassword);
    expect((await instructor.post('/courses', { code: 'New', title: '', timeZone: 'UTC' })).location).toBe(
      '/courses/New',
    );
  });

  test('closes registration, which leaves invitations working', async () => {
    const course = await addCourse(server);
    await importList(course, 'Sam Sample,sam@example.edu,1');
    const [{ link }] = await course.call('POST', '/invitations');
    await (await server.addUser({ role: 'admin' })).post('/admin/registration', { open: 'false' });
    const account = { name: 'Sam', email: 'sam@example.edu', ...newPassword };
    expect((await server.stranger().post('/register', account)).status).toBe(403);
    expect((await server.stranger().post(`${link}/account`, account)).location).toBe(course.path);
  });
});

test('invitations that the mail server throttles are kept, and go out the next time', async () => {
  const course = await addCourse(server);
  await importList(course, 'Kit Sample,kit@example.edu,1');
  mailbox.replies.set('kit@example.edu', '451 4.7.1 Slow down');
  expect(await course.call('POST', '/invitations/mail')).toEqual({
    sent: 0,
    refused: [],
    left: 1,
    failure: expect.stringContaining('asks us to wait (451 4.7.1 Slow down)'),
  });
  mailbox.replies.clear();
  expect(await course.call('POST', '/invitations/mail')).toMatchObject({ sent: 1, left: 0, failure: null });
});

test('when the mail server is down, the page says so and nobody is marked as mailed', async () => {
  const course = await addCourse(server);
  await importList(course, 'Jo Sample,jo@example.edu,1');
  await mailbox.close();
  const { text } = await course.instructor.post(`${course.path}/invitations/mail`);
  expect(text).toMatch(/The mail server failed[^]*1 still to go[^]*Mail the invitations \(1\)/);
});
