import { addCourse } from '../../support/course.ts';
import { describeOnBothDatabases } from '../../support/databases.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import { follow, useCampuses } from './campus.ts';

describeOnBothDatabases("a platform's class list", (databases) => {
  let server: TestServer;
  const open = useCampuses(() => server);
  const habits = databases.dialect === 'sqlite' ? 'Moodle' : 'Canvas';
  beforeAll(async () => {
    server = await startTestServer((await databases.create()).env);
  });
  afterAll(() => server.close());

  async function setUp(existing?) {
    const campus = await open(habits);
    const taught = await campus.connect(undefined, existing);
    const places = (where = {}) =>
      server.store.read.member.findMany({
        where: { course: { code: taught.code }, removedAt: null, ...where },
        include: { lti: true },
        orderBy: { id: 'asc' },
      });
    return {
      ...campus,
      ...taught,
      places,
      enrol: (role: string, details = {}) => campus.platform.enrol(taught.course, role, details),
      roleOf: async ({ id }) => (await places({ lti: { subject: id } }))[0]?.role,
    };
  }

  test.concurrent('is read page by page, and follows drops, returns, new roles and new names', async () => {
    const { enrol, fetchList, places, roleOf, course, call } = await setUp();
    const students = Array.from({ length: 120 }, () => enrol('Learner'));
    const [dropped, suspended, promoted, renamed] = students.slice(-4);
    const observer = enrol('Mentor');
    expect(await fetchList()).toMatchObject({ listProblem: null, listedAt: expect.any(String) });
    expect((await places({ role: 'student' })).map(({ name, lti }) => [lti!.subject, name])).toEqual(
      students.map(({ id, name }) => [id, name]),
    );
    expect(await roleOf(observer)).toBeUndefined();

    course.people = course.people.filter((person) => person !== dropped);
    suspended!.status = 'Inactive';
    promoted!.roles = ['Instructor#TeachingAssistant'];
    renamed!.name = 'New\u0000 Name';
    await fetchList();
    expect(await Promise.all([dropped, suspended, promoted].map(roleOf))).toEqual([
      undefined,
      undefined,
      'assistant',
    ]);
    expect(await places({ name: 'New Name' })).toHaveLength(1);

    course.people.push(dropped!);
    await fetchList();
    expect(await roleOf(dropped)).toBe('student');
    const log = await call('GET', '/log');
    await fetchList();
    expect(await call('GET', '/log')).toEqual(log);
  });

  test.concurrent('is matched with the places that exist, where only one fits', async () => {
    const existing = await addCourse(server);
    const text = [
      'Name,Email,Student ID',
      'By Address,by-address@example.edu,',
      'By Number,old@example.edu,S2',
      'Other Name,other@example.edu,S3',
      'Same Name,same@example.edu,',
      'Shared Address,shared@example.edu,',
    ].join('\n');
    await existing.call('POST', '/roster', { text });
    const { enrol, fetchList, places } = await setUp(existing);
    const byAddress = enrol('Learner', { email: 'By-Address@example.edu' });
    const byNumber = enrol('Learner', { name: 'By Number', studentId: 's2' });
    enrol('Learner', { studentId: 'S3' });
    enrol('Learner', { name: 'Same Name' });
    for (const name of ['One', 'Two']) enrol('Learner', { name, email: 'shared@example.edu' });
    await fetchList();
    const students = await places({ role: 'student' });
    expect(students.slice(0, 5).map(({ lti }) => lti?.subject)).toEqual([
      byAddress.id,
      byNumber.id,
      ...Array(3).fill(undefined),
    ]);
    expect(students).toHaveLength(9);
  });

  test.concurrent('removes nobody unless it has come whole', async () => {
    const { platform, enrol, fetchList, places } = await setUp();
    for (let count = 0; count < 60; count++) enrol('Learner');
    await fetchList();
    for (const [problem, answer] of [
      ['answered 500', (response) => response.sendStatus(500)],
      ['as JSON', (response) => response.send('<html>')],
      ['"members.0.user_id"', (response) => response.json({ members: [{ roles: [] }] })],
    ] as const) {
      platform.intercept = ({ query }, response) => query.page && answer(response);
      expect((await fetchList()).listProblem).toContain(problem);
    }
    platform.intercept = ({ path }, response) => path.endsWith('/members') && response.json({ members: [] });
    expect((await fetchList()).listProblem).toContain('empty');
    expect(await places()).toHaveLength(61);
  });

  test.concurrent('does not put back whom the staff removed, nor remove the last instructor', async () => {
    const { course, teacher, assign, admit, call, fetchList, roleOf, launch } = await setUp();
    const { link } = await assign();
    const { person, memberId } = await admit(link);
    await call('PATCH', `/people/${memberId}`, { removed: true });
    course.people = [person];
    await fetchList();
    expect([await roleOf(person), await roleOf(teacher)]).toEqual([undefined, 'instructor']);
    expect((await launch({ course, person, link })).text).toContain('You were removed');
  });

  test.concurrent('makes an assistant of whom it calls a learner and a launch an instructor', async () => {
    const { course, enrol, launch, plainLink, fetchList, roleOf } = await setUp();
    async function launchAs(role: string, person) {
      const { client, path } = await launch({
        course,
        person: { ...person, roles: [role] },
        link: plainLink(),
      });
      if (path.startsWith('/lti/')) await follow(client, client.post(path, { account: 'new' }));
    }
    const [listedFirst, demoted] = [enrol('Learner'), enrol('Instructor')];
    await fetchList();
    const launchedFirst = enrol('Learner');
    const all = [listedFirst, launchedFirst, demoted];
    for (const person of all) await launchAs('Instructor', person);
    expect(await roleOf(listedFirst)).toBe('assistant');
    await fetchList();
    demoted.roles = ['Learner'];
    await launchAs('Instructor', launchedFirst);
    for (let turn = 0; turn < 2; turn++) await fetchList();
    expect(await Promise.all(all.map(roleOf))).toEqual(['assistant', 'assistant', 'student']);
    await launchAs('Learner', listedFirst);
    expect(await roleOf(listedFirst)).toBe('student');
  });

  test.concurrent(
    'leaves a manager, whom it never lists, time to work, but not a teacher who has left',
    async () => {
      const { course, enrol, launch, plainLink, fetchList, roleOf, code } = await setUp();
      const [manager, leaver] = [enrol('Instructor', { status: 'Inactive' }), enrol('Instructor')];
      for (const person of [manager, leaver]) {
        const { client, path } = await launch({ course, person, link: plainLink() });
        await follow(client, client.post(path, { account: 'new' }));
      }
      await fetchList();
      leaver.status = 'Inactive';
      await fetchList();
      expect([await roleOf(manager), await roleOf(leaver)]).toEqual(['instructor', undefined]);
      await server.store.write((tx) =>
        tx.ltiMember.updateMany({
          where: { course: { course: { code } } },
          data: { keptUntil: new Date(0) },
        }),
      );
      await fetchList();
      expect(await roleOf(manager)).toBeUndefined();
    },
  );

  test.concurrent("next term's copy takes the teachers along, and no manager who looked in", async () => {
    const existing = await addCourse(server);
    const { course, enrol, launch, plainLink, fetchList, call, code } = await setUp(existing);
    const invited = await existing.enrol('instructor');
    const [manager, colleague] = [enrol('Instructor', { status: 'Inactive' }), enrol('Instructor')];
    for (const person of [manager, colleague]) {
      const { client, path } = await launch({ course, person, link: plainLink() });
      await follow(client, client.post(path, { account: 'new' }));
    }
    await fetchList();
    await call('POST', '/copy', { code: `${code}-next`, shiftDays: 0 });
    const copied = await server.store.read.member.findMany({ where: { course: { code: `${code}-next` } } });
    expect(copied.map(({ email }) => email).sort()).toEqual(
      [existing.instructor.user, invited.user, colleague].map(({ email }) => email).sort(),
    );
  });

  test.concurrent('a course that is disconnected and connected again has each student once', async () => {
    const existing = await addCourse(server);
    const { platform, course, assign, admit, call, connect, places, launch } = await setUp(existing);
    platform.sharesNames = false;
    const { link } = await assign();
    const { person, memberId } = await admit(link);
    await call('DELETE', '/platform');
    expect((await launch({ course, person, link })).status).toBe(409);

    const colleague = await existing.enrol('instructor');
    await (await connect(course, { code: existing.code, instructor: colleague })).fetchList();
    expect(await places({ role: 'student' })).toMatchObject([{ id: memberId, lti: { subject: person.id } }]);
  });
});
