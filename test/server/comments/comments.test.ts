import { join } from 'node:path';
import { treegrade } from '../../support/command.ts';
import { addCourse, hoursFromNow, succeeded } from '../../support/course.ts';
import { describeOnBothDatabases, type Installation } from '../../support/databases.ts';
import { dump } from '../../support/dump.ts';
import { slug, solution } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';

describeOnBothDatabases('comments', (databases) => {
  let installation: Installation;
  let server: TestServer;
  let admin: SignedInClient;
  beforeAll(async () => {
    installation = await databases.create();
    server = await startTestServer(installation.env);
    admin = await server.addUser({ role: 'admin' });
  });
  afterAll(() => server.close());

  function on(id: number) {
    const path = `/submissions/${id}/comments`;
    const send = (by: SignedInClient, text: string, rest = {}) =>
      by.api('POST', path, { line: 1, text, ...rest });
    const list = (by: SignedInClient, query = '') => succeeded(by.api('GET', path + query));
    return {
      id,
      path,
      send,
      list,
      say: (by: SignedInClient, text: string, rest = {}) => succeeded(send(by, text, rest)),
      read: async (by: SignedInClient, query = '') => (await list(by, query)).map(({ text }) => text),
    };
  }

  async function handedIn(rules = {}, account?: SignedInClient) {
    const course = await addCourse(server);
    const student = await course.enrol('student', account);
    const assignment = await course.assign(rules);
    const { id } = await student.handIn(slug, solution, assignment.id);
    return { course, student, assignment, teacher: course.instructor, ...on(id) };
  }

  const noticesOf = (client: SignedInClient) => succeeded(client.api('GET', '/notices'));

  test('the student is told once and replies, the marker is told of that, and all of it stays text', async () => {
    const { course, student, assignment, teacher, id, say, send, list } = await handedIn({
      feedback: 'no-hints',
    });
    const marker = await course.enrol('assistant');
    expect((await send(student, 'Unasked')).status).toBe(403);
    const text = '<img src=x onerror=alert(1)> {{user}} **é**\n\t😀';
    await say(marker, text, { line: 2 });
    await say(marker, 'Second');
    const home = (await student.get('/home')).text;
    expect(home.match(/The staff commented/g)).toHaveLength(1);
    expect((await noticesOf(student))[1]).toMatchObject({
      kind: 'comment',
      href: `/submissions/${id}?assignment=${assignment.id}#line-2`,
    });
    expect((await student.get(assignment.path)).text).toContain('Comments: 2');
    const page = (await student.get(`/submissions/${id}`)).text;
    expect(page).toContain('&lt;img src&#x3D;x onerror&#x3D;alert(1)&gt; {{user}} **é**');
    expect(page).not.toContain('id="composer"');

    expect((await send(student, 'Mine', { line: 2, savePhrase: true })).status).toBe(404);
    await say(student, 'Why?', { line: 2 });
    expect(await noticesOf(student)).toHaveLength(1);
    expect(await noticesOf(teacher)).toEqual([]);
    expect((await marker.get(course.path)).text).toContain(`${student.user.name} replied`);
    expect(await list(student)).toMatchObject([
      { line: 2, file: null, text, author: marker.user.name, fromStaff: true, mayDelete: false },
      { line: 1 },
      { line: 2, text: 'Why?', fromStaff: false, mayDelete: true },
    ]);

    await course.call('PATCH', `/people/${marker.memberId}`, { removed: true });
    expect(await noticesOf(marker)).toEqual([]);
    await say(student, 'Anybody?', { line: 2 });
    expect(await noticesOf(teacher)).toHaveLength(1);
  });

  test('nothing of a comment shows before the release holds for its student', async () => {
    const { course, student, assignment, teacher, id, path, say, send, read } = await handedIn({
      feedback: 'examples-only',
      dueAt: hoursFromNow(1),
    });
    const comment = await say(teacher, 'Fails on ties');
    expect(comment.withheld).toBe(true);
    const shown = async () => {
      const pages = ['/home', '/courses', course.path, assignment.path, `/submissions/${id}`];
      const texts = await Promise.all(pages.map(async (page) => (await student.get(page)).text));
      return [
        ...texts.map((text) => /Fails on ties|commented|Comments: |1 comment/.test(text)),
        (await read(student)).length > 0,
        (await noticesOf(student)).length > 0,
      ];
    };
    const release = (released: boolean) =>
      course.call('POST', `/assignments/${assignment.id}/release`, { released });
    expect(await shown()).not.toContain(true);
    expect((await send(student, 'Is one here?')).json.error).toBe(
      'You can reply to a comment, and line 1 has none.',
    );
    expect((await student.api('DELETE', `${path}/${comment.id}`)).status).toBe(404);
    await release(true);
    expect(await shown()).not.toContain(false);
    await course.call('PUT', `/assignments/${assignment.id}/students/${student.memberId}/extension`, {
      dueAt: hoursFromNow(9),
    });
    expect(await shown()).not.toContain(true);

    await course.call('DELETE', `/assignments/${assignment.id}`);
    await say(student, 'Thanks');
    expect(await read(teacher)).toEqual(['Fails on ties', 'Thanks']);
    expect((await teacher.get(`/submissions/${id}`)).text).toContain('Thanks');
  });

  test('a submission that two courses share has two conversations', async () => {
    const [one, two] = [await addCourse(server), await addCourse(server)];
    const student = await one.enrol();
    const { memberId } = student;
    await two.enrol('student', student);
    const [first, second] = [await one.assign(), await two.assign()];
    const { id, path, say, send, read } = on((await student.grade(slug, solution)).id);
    const comment = await say(one.instructor, 'Said in one', { savePhrase: true });
    await say(two.instructor, 'Said in two');
    expect((await send(student, 'Which?')).status).toBe(400);
    expect((await send(admin, 'Which?')).status).toBe(400);
    expect((await send(two.instructor, 'Theirs', { assignment: first.id })).status).toBe(404);
    expect((await send(two.instructor, 'Theirs', { course: one.code })).status).toBe(404);
    expect((await two.instructor.api('DELETE', `${path}/${comment.id}`)).status).toBe(404);
    await say(student, 'Reply in one', { course: one.code });

    expect(await read(two.instructor)).toEqual(['Said in two']);
    expect(await read(admin, `?assignment=${first.id}`)).toEqual(['Said in one', 'Reply in one']);
    expect(await read(student, `?assignment=${second.id}`)).toEqual(['Said in two']);
    expect(await read(student)).toHaveLength(3);
    expect(await noticesOf(two.instructor)).toEqual([]);
    for (const [reader, page] of [
      [two.instructor, `/submissions/${id}`],
      [admin, `${second.path}/marking/${slug}/${student.memberId}`],
      [student, `/submissions/${id}?assignment=${second.id}`],
    ] as const) {
      expect((await reader.get(page)).text.match(/(Said|Reply) in (one|two)/g)).toEqual(['Said in two']);
    }
    expect((await admin.get(`${second.path}/marking/${slug}/${memberId}`)).status).toBe(404);
  });

  test('of two assignments in one course, the stricter keeps an unaddressed comment back', async () => {
    const course = await addCourse(server);
    const student = await course.enrol();
    const [homework] = [await course.assign(), await course.assign({ feedback: 'examples-only' })];
    const { say, read } = on((await student.grade(slug, solution)).id);
    await say(course.instructor, 'On the exam');
    await say(course.instructor, 'On the homework', { assignment: homework.id });
    expect(await read(student, `?assignment=${homework.id}`)).toEqual(['On the homework']);
  });

  test('bad input is refused with its cause, and a form hands the text back', async () => {
    const { teacher, id, path, send, read } = await handedIn();
    const lines = solution.split('\n').length;
    for (const [body, cause] of [
      [{ line: 0 }, 'counted from 1'],
      [{ line: 1.5 }, 'whole number'],
      [{ line: lines + 1 }, `has ${lines} lines`],
      [{ text: ' \n' }, 'Write the comment'],
      [{ text: 'x'.repeat(5001) }, '5,000'],
      [{ text: 'a\0b' }, 'control character'],
      [{ file: 'other.ts' }, 'file'],
    ] as const) {
      expect(await send(teacher, 'Text', body)).toMatchObject({
        status: 400,
        json: { error: expect.stringContaining(cause) },
      });
    }
    expect((await teacher.post(path, { line: '999', text: 'Hard-won words' })).text).toMatch(
      /no line 999[^]*Hard-won words/,
    );
    const sent = await teacher.post(path, { line: '3', text: 'a\r\nb', next: `/submissions/${id}` });
    expect(sent.location).toBe(`/submissions/${id}#line-3`);
    await succeeded(send(teacher, 'half \ud83d'));
    expect(await read(teacher)).toEqual(['a\nb', 'half \ufffd']);

    const practice = on((await (await server.addUser()).grade(slug, solution)).id);
    expect((await practice.send(admin, 'No course')).status).toBe(403);
  });

  test("a project's comments name their file", async () => {
    const { student, teacher, assignment } = await handedIn();
    const files = {
      'solution.ts': `import './lib/é b';\n${solution}`,
      'lib/é b.ts': 'export const a = 1;\n// two',
    };
    const { id } = await succeeded(student.api('POST', `/exercises/${slug}/submissions`, { files }));
    const { say, send } = on(id);
    expect((await send(teacher, 'Where?')).json.error).toContain('lib/é b.ts');
    expect((await send(teacher, 'Past it', { file: 'lib/é b.ts', line: 3 })).json.error).toContain(
      'has 2 lines',
    );
    expect(await say(teacher, 'In the library', { file: './lib/é b.ts', line: 2 })).toMatchObject({
      file: 'lib/é b.ts',
    });
    expect((await send(student, 'Here?', { file: 'solution.ts', line: 2 })).status).toBe(403);
    const { text } = await teacher.get(
      `${assignment.path}/marking/${slug}/${student.memberId}?submission=${id}`,
    );
    expect(text).toMatch(/\/\/ two<\/span>\s*<div class="thread"(?:(?!<li)[^])*In the library/);
  });

  test("an instructor's deletion of another's comment is logged, and an archived course changes nothing", async () => {
    const { course, student, teacher, id, path, say, send, read } = await handedIn();
    const [kept, own] = [
      await say(teacher, 'Kept', { savePhrase: true }),
      await say(teacher, 'Typo', { line: 2 }),
    ];
    const reply = await say(student, 'Rude');
    for (const gone of [own, reply]) await succeeded(teacher.api('DELETE', `${path}/${gone.id}`));
    expect([await noticesOf(student), await noticesOf(teacher)]).toEqual([[], []]);
    expect(
      (await course.call('GET', '/log')).events.filter(({ action }) => action === 'comment.delete'),
    ).toHaveLength(1);

    await course.call('POST', '/archive', { archived: true });
    for (const refused of [
      send(teacher, 'Late'),
      send(student, 'Late'),
      teacher.api('DELETE', `${path}/${kept.id}`),
      teacher.api('POST', `${course.path}/phrases`, { text: 'Late' }),
    ]) {
      expect((await refused).json.error).toContain('is archived');
    }
    expect(await read(student)).toEqual(['Kept']);
    expect((await teacher.get(`/submissions/${id}`)).text).not.toContain('<textarea');
  });

  test('a phrase is kept once, in its course and in a copy of it', async () => {
    const { course, teacher, say } = await handedIn();
    await say(teacher, 'Name it better', { savePhrase: true });
    const phrase = await course.call('POST', '/phrases', { text: 'Name it better' });
    expect(await course.call('GET', '/phrases')).toEqual([phrase]);
    const { code } = await course.call('POST', '/copy', { code: `${course.code}-next`, shiftDays: 0 });
    expect((await teacher.api('DELETE', `/courses/${code}/phrases/${phrase.id}`)).status).toBe(404);
    await course.call('DELETE', `/phrases/${phrase.id}`);
    expect(await course.call('GET', '/phrases')).toEqual([]);
    expect((await teacher.api('GET', `/courses/${code}/phrases`)).json).toMatchObject([
      { text: 'Name it better' },
    ]);
  });

  test("comments follow the account through a match, and never pass to a freed place's next holder", async () => {
    const course = await addCourse(server);
    const assignment = await course.assign();
    const student = await server.addUser();
    await student.post('/join', { joinCode: course.joinCode });
    const joined = (await course.call('GET', '/people')).at(-1);
    const { say, list } = on((await student.grade(slug, solution)).id);
    await say(course.instructor, 'Before the match');
    await say(student, 'Reply');
    const place = await course.call('POST', '/people', { name: 'Listed Name', email: 'listed@example.edu' });
    const shows = async ({ id }) =>
      (await course.instructor.get(`${assignment.path}/marking/${slug}/${id}`)).text.includes(
        'Before the match',
      );
    await course.call('POST', '/matches', { memberId: joined.id, placeId: place.id });
    expect([await shows(place), (await list(course.instructor))[1].author]).toEqual([true, 'Listed Name']);
    await course.call('DELETE', `/matches/${place.id}`);
    await (await server.addUser()).post((await course.call('POST', `/people/${place.id}/invitation`)).link);
    expect([await shows(place), await shows(joined)]).toEqual([false, true]);

    const other = await handedIn();
    await other.say(other.teacher, 'Still yours');
    await other.course.call('DELETE', `/matches/${other.student.memberId}`);
    expect(await other.read(other.student)).toEqual(['Still yours']);
    expect((await other.send(other.student, 'From outside')).status).toBe(403);
  });

  test("erasure takes a student's threads and every mention of them, and leaves a marker's words unsigned", async () => {
    const { course, student, teacher, say } = await handedIn(
      {},
      await server.addUser({ name: 'Quill Student' }),
    );
    const marker = await course.enrol('assistant', await server.addUser({ name: 'Quill Marker' }));
    const classmate = await course.enrol();
    const theirs = on((await classmate.grade(slug, solution)).id);
    await say(teacher, 'Well done, Quill');
    await say(student, 'Thanks, says Quill');
    await theirs.say(marker, 'Ask Quill Student.', { savePhrase: true });
    await theirs.say(classmate, 'Thank you, Quill Marker');
    for (const { user } of [student, marker])
      await succeeded(admin.api('POST', `/admin/users/${user.id}/erasure`, { email: user.email }));
    const tables = await dump(installation.location);
    expect(
      Object.values(tables)
        .flat()
        .filter((row) => /quill/i.test(row)),
    ).toEqual([]);
    expect(tables.Notice.filter((row) => JSON.parse(row).userId === marker.user.id)).toEqual([]);
    expect(await theirs.list(classmate)).toMatchObject([
      { text: 'Ask [erased].', author: 'An erased account', fromStaff: true },
      { text: 'Thank you, [erased]' },
    ]);
  });

  test('a backup brings comments, phrases and notices back', async () => {
    const { teacher, say } = await handedIn();
    await say(teacher, 'Backed up 😀', { savePhrase: true });
    const file = join(server.dataFolder, 'comments-backup.db');
    await server.command('backup', file);
    const restored = await databases.create();
    expect(await treegrade(['restore', file], restored.env)).toMatchObject({ status: 0 });
    const { Comment, Phrase, Notice } = await dump(installation.location);
    expect(Comment.join()).toContain('Backed up 😀');
    expect(await dump(restored.location)).toMatchObject({ Comment, Phrase, Notice });
  });
});
