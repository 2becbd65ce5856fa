import { closing } from '../../../server/base/closing.ts';
import { addCourse, hoursFromNow, secretOf, succeeded, type TestCourse } from '../../support/course.ts';
import { describeOnBothDatabases } from '../../support/databases.ts';
import { solution } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { UserOptions } from '../../support/users.ts';

describeOnBothDatabases('matching', (databases) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startTestServer((await databases.create()).env);
  });
  afterAll(() => server.close());

  async function join(course: TestCourse, options?: UserOptions) {
    const client = await server.addUser(options);
    await succeeded(client.api('POST', '/join', { joinCode: course.joinCode }));
    return Object.assign(client, { memberId: (await course.call('GET', '/people')).at(-1).id as number });
  }

  /** A place and a joined student, who each have exceptions of their own, and some that collide. */
  async function twoOfOne() {
    const course = await addCourse(server);
    await course.call('POST', '/roster', { text: 'Name,Email\nKim Sample,kim@example.edu' });
    const placeId: number = (await course.call('GET', '/people')).at(-1).id;
    const student = await join(course);
    const rules = { dueAt: hoursFromNow(1), maxAttempts: 5 };
    const [both, placeOnly, joinedOnly] = [
      await course.assign(rules),
      await course.assign({ ...rules, exercises: [{ slug: 'list-reverse' }] }),
      await course.assign({ ...rules, exercises: [{ slug: 'list-reverse' }] }),
    ];
    async function grant({ id, exercises }: typeof both, memberId: number, amount: number) {
      const path = `/assignments/${id}/students/${memberId}`;
      await course.call('PUT', `${path}/extension`, { extraAttempts: amount });
      await course.call('PUT', `${path}/overrides/${exercises[0].slug}`, {
        score: amount,
        comment: 'Sample',
      });
    }
    await grant(both, placeId, 1);
    await grant(placeOnly, placeId, 2);
    await grant(both, student.memberId, 3);
    await grant(joinedOnly, student.memberId, 4);

    const stored = () =>
      server.store.read.member.findMany({
        where: { course: { code: course.code }, role: 'student' },
        include: {
          extensions: { orderBy: { assignmentId: 'asc' } },
          overrides: { orderBy: { itemId: 'asc' } },
        },
        orderBy: { id: 'asc' },
      });
    const amounts = async () =>
      (await stored()).map(({ extensions, overrides }) => {
        expect(overrides.map(({ score }) => score)).toEqual(extensions.map((one) => one.extraAttempts));
        return overrides.map(({ score }) => score);
      });
    const match = () => course.call('POST', '/matches', { memberId: student.memberId, placeId });
    return { course, placeId, student, both, placeOnly, joinedOnly, grant, stored, amounts, match };
  }
  type Pair = Awaited<ReturnType<typeof twoOfOne>>;

  test.each<[string, (pair: Pair) => Promise<unknown>, (pair: Pair) => Promise<unknown>]>([
    [
      'a match',
      ({ match }) => match(),
      ({ course, placeId }) => course.call('DELETE', `/matches/${placeId}`),
    ],
    [
      'a match on the page',
      ({ course, placeId, student }) =>
        course.instructor.post(`${course.path}/matches`, {
          memberId: `${student.memberId}`,
          placeId: `${placeId}`,
        }),
      ({ course, placeId }) => course.instructor.post(`${course.path}/matches/${placeId}/undo`),
    ],
    [
      'a claim',
      async ({ course, placeId, student }) =>
        student.post((await course.call('POST', `/people/${placeId}/invitation`)).link),
      ({ course, placeId }) => course.call('PATCH', `/people/${placeId}`, { claimed: false }),
    ],
  ])('%s is undone with every row as it was, again and again', async (_, make, undo) => {
    const pair = await twoOfOne();
    const before = await pair.stored();
    for (let turn = 0; turn < 2; turn++) {
      await make(pair);
      expect(await pair.amounts()).toEqual([[3, 2, 4]]);
      await undo(pair);
      expect(await pair.stored()).toEqual(before);
    }
  });

  test('what was changed in between goes with the side that it came from, and the rest stays', async () => {
    const { course, placeId, match, grant, both, placeOnly, amounts } = await twoOfOne();
    await match();
    await grant(both, placeId, 5);
    await grant(placeOnly, placeId, 6);
    await grant(await course.assign({ maxAttempts: 1 }), placeId, 7);
    await course.call('DELETE', `/matches/${placeId}`);
    expect(await amounts()).toEqual([
      [1, 6, 7],
      [5, 4],
    ]);
  });

  test('an undo copes with a deleted assignment and a new name, and lets no removed student back in', async () => {
    const { course, placeId, student, match, both, stored, amounts } = await twoOfOne();
    await match();
    await course.call('DELETE', `/assignments/${both.id}`);
    await succeeded(student.api('PATCH', '/account', { name: 'Renamed Sample' }));
    await course.call('PATCH', `/people/${placeId}`, { removed: true });
    await course.call('PATCH', `/people/${placeId}`, { claimed: false, removed: false });
    expect(await amounts()).toEqual([[2], [4]]);
    expect(await stored()).toMatchObject([
      { name: 'Kim Sample', removedAt: null },
      { name: 'Renamed Sample', removedAt: expect.any(Date) },
    ]);
  });

  test("practice that a wrong place's extension took in counts no more after the undo", async () => {
    const course = await addCourse(server);
    const place = await course.call('POST', '/people', { name: 'Kim Sample', email: 'kim@example.edu' });
    const student = await join(course);
    const { id } = await course.assign({ opensAt: hoursFromNow(-2), dueAt: hoursFromNow(-1), lateDays: 0 });
    await course.call('PUT', `/assignments/${id}/students/${place.id}/extension`, { dueAt: hoursFromNow(1) });
    await course.call('POST', `/assignments/${id}/release`, { released: true });
    await student.handIn('closest-value', solution, null);
    const before = await course.call('GET', '/gradebook');
    await course.call('POST', '/matches', { memberId: student.memberId, placeId: place.id });
    expect((await course.call('GET', '/gradebook')).rows).toMatchObject([{ total: 100 }]);
    await course.call('DELETE', `/matches/${place.id}`);
    expect(await course.call('GET', '/gradebook')).toEqual(before);
  });

  test('an archived course offers no match and no undo', async () => {
    const { course, placeId, match } = await twoOfOne();
    await match();
    await join(course);
    await course.call('POST', '/people', { name: 'Free Place', email: 'free@example.edu' });
    const offers = () =>
      Promise.all(
        ['/gradebook', '/matches', `/people/${placeId}`].map(async (page) =>
          /(href|action)="[^"]*\/matches/.test((await course.instructor.get(course.path + page)).text),
        ),
      );
    expect(await offers()).toEqual([true, true, true]);
    await course.call('POST', '/archive', { archived: true });
    expect(await offers()).toEqual([false, false, false]);
  });

  test('a match can be undone in a restored installation, whose ids then go on', async () => {
    const { course, placeId, match } = await twoOfOne();
    await match();
    const file = `${server.env.TREEGRADE_DATA}/matched.db`;
    await server.command('backup', file);
    await closing(startTestServer((await databases.create()).env), async (restored) => {
      expect(await restored.command('restore', file)).toMatchObject({ status: 0 });
      const admin = await restored.addUser({ role: 'admin' });
      const add = (email: string) =>
        succeeded(admin.api('POST', `${course.path}/people`, { name: 'New', email }));
      await add('first@example.edu');
      await succeeded(admin.api('DELETE', `${course.path}/matches/${placeId}`));
      await add('second@example.edu');
      expect(await succeeded(admin.api('GET', `${course.path}/people`))).toHaveLength(5);
    });
  });

  test('the gradebook leads to suggestions, and only a match moves the work', async () => {
    const course = await addCourse(server);
    const rows = [
      'Zoë Ames,za1,za1@uni.example',
      'Al Demo,ad2,al@uni.example',
      'Bo Lee Other,bo3,b@uni.example',
    ];
    await course.call('POST', '/roster', { text: ['Name,Username,Email', ...rows].join('\n') });
    await course.assign();
    const zoe = await join(course, { name: 'ames, zoe', email: 'za1@uni.example' });
    expect((await course.instructor.get(`${course.path}/gradebook`)).text).toContain(
      `1 student is not on the class list. <a href="${course.path}/matches">Match them</a>`,
    );
    await join(course, { name: 'Big Al', email: 'ad2@home.example' });
    await join(course, { name: 'Bo Other', email: 'x@home.example' });
    await join(course, { name: 'Nobody Demo', email: 'y@home.example' });
    await zoe.grade('closest-value', solution);

    const { students, places } = await course.call('GET', '/matches');
    const [al, bo, ames] = places.map(({ id }: { id: number }) => id);
    expect(students).toMatchObject([
      { addressConfirmed: false, suggestions: [{ placeId: ames, reasons: ['address', 'name'] }] },
      { suggestions: [{ placeId: al, reasons: ['login'] }] },
      { suggestions: [{ placeId: bo, reasons: ['similar-name'] }] },
      { suggestions: [] },
    ]);

    const totalOfPlace = async () => (await course.call('GET', '/gradebook?q=Zoë%20za1&order=desc')).rows[0];
    expect(await totalOfPlace()).toMatchObject({ student: { id: ames, claimed: false } });
    await course.call('POST', '/matches', { memberId: zoe.memberId, placeId: ames });
    expect(await totalOfPlace()).toMatchObject({ student: { id: ames, name: 'Zoë Ames' }, total: 100 });
    expect((await course.call('GET', '/log')).events[0].summary).toMatch(/^Matched ames, zoe .* Zoë Ames/);
  });

  test('of two matches to one place at once, one is made; a place of staff or of another course is never given', async () => {
    const { course, placeId, student } = await twoOfOne();
    const rival = await join(course);
    const match = async (memberId: number, to: number) =>
      (await course.instructor.api('POST', `${course.path}/matches`, { memberId, placeId: to })).status;
    const person = { name: 'Sample', email: 'sample@example.edu' };
    const staff = await course.call('POST', '/people', { ...person, role: 'assistant' });
    const foreign = await (await addCourse(server)).call('POST', '/people', person);
    for (const to of [staff.id, foreign.id]) expect(await match(rival.memberId, to)).toBe(404);
    expect(await match(rival.memberId, student.memberId)).toBe(409);

    const { link } = await course.call('POST', `/people/${placeId}/invitation`);
    const statuses = await Promise.all([student, rival].map(({ memberId }) => match(memberId, placeId)));
    expect(statuses.sort()).toEqual([200, 409]);
    await course.call('DELETE', `/matches/${placeId}`);
    expect((await rival.api('POST', `/invitations/${secretOf(link)}`)).status).toBe(404);
  });

  test('a change of name shows where the student joined by code, with a line in the log, and never on a class list', async () => {
    const [listed, open] = [await addCourse(server), await addCourse(server)];
    const student = await listed.enrol('student', await join(open, { name: 'First Name' }));
    expect((await student.post('/account/name', { name: ' ' })).status).toBe(400);
    await student.post('/account/name', { name: 'Second <Name>' });
    expect((await student.get('/account')).text).toContain('Second &lt;Name&gt;');
    expect((await listed.call('GET', '/people'))[1].name).toBe('First Name');
    await open.call('POST', '/archive', { archived: true });
    await succeeded(student.api('PATCH', '/account', { name: 'Third Name' }));
    await open.call('POST', '/archive', { archived: false });
    await listed.assign();
    const id = await student.submit('closest-value', solution);
    expect((await listed.instructor.get(`/submissions/${id}`)).text).toContain('<strong>First Name</strong>');
    expect((await open.call('GET', '/people'))[1].name).toBe('Second <Name>');
    expect((await open.call('GET', '/log')).events[2].summary).toMatch(
      /^First Name .* now called Second <Name>/,
    );
  });
});
