import { addCourse, hoursFromNow, succeeded } from '../../support/course.ts';
import { eventually } from '../../support/eventually.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import { password } from '../../support/users.ts';
import { follow, formIn, press, sendForm, textOf, useCampuses, type Campus } from './campus.ts';
import { lti, type Link } from './platform/records.ts';
import { newKey, signToken } from './platform/tokens.ts';

let server: TestServer;
let campus: Campus;
let taught: Awaited<ReturnType<Campus['connect']>>;
let link: Link;
let assignmentId: number;
const open = useCampuses(() => server);

beforeAll(async () => {
  server = await startTestServer();
  campus = await open();
  taught = await campus.connect();
  ({
    link,
    assignment: { id: assignmentId },
  } = await taught.assign());
});
afterAll(() => server.close());

const visitAs = (role: string, details = {}) => ({
  course: taught.course,
  person: campus.platform.enrol(taught.course, role, details),
  link,
});
const whoIs = async (client) => (await client.get('/api/v1/account')).json;
const isSignedIn = async (client) => (await client.get('/api/v1/account')).status === 200;

describe.each(['Moodle', 'Canvas'] as const)("with %s's habits", (habits) => {
  test('a link leads a student to the workspace, in one account each time, with or without a name', async () => {
    const { platform, connect, launch } = await open(habits);
    const { course, assign, call } = await connect();
    const { link, assignment } = await assign();
    expect(link.lineItem).toMatchObject({ label: assignment.title, scoreMaximum: 10 });

    const person = platform.enrol(course, 'Learner', { name: 'Zoë <Sample>' });
    const first = await launch({ course, person, link });
    expect([first.status, first.path]).toEqual([200, `/exercises/closest-value?assignment=${assignment.id}`]);
    const user = await whoIs(first.client);
    expect(user).toMatchObject({ name: person.name, email: person.email, emailStatus: 'unchecked' });
    expect(await whoIs((await launch({ course, person, link })).client)).toEqual(user);

    platform.sharesNames = false;
    // In a browser that the first student has left signed in.
    const unnamed = await launch({ course, person: platform.enrol(course, 'Learner'), link }, first.client);
    expect(unnamed.path).toBe(first.path);
    expect((await whoIs(unnamed.client)).name).toMatch(/^Unnamed \w{6}$/);
    expect((await call('GET', '/gradebook')).rows).toHaveLength(2);
  });
});

describe('a launch is refused, with what to tell the administrator', () => {
  const now = () => Math.floor(Date.now() / 1000);
  const changed = (changes: object) => (claims) => signToken({ ...claims, ...changes }, campus.platform.key);

  async function expectRefusal(answer, client, words: RegExp) {
    expect([answer.status, textOf(answer)]).toEqual([400, expect.stringMatching(words)]);
    expect(answer.text).toContain('tell your administrator');
    expect(await isSignedIn(client)).toBe(false);
  }

  test.each([
    [
      'another key',
      (claims) => signToken(claims, { ...newKey(), kid: campus.platform.key.kid }),
      /signature/,
    ],
    ['no algorithm', (claims) => signToken(claims, campus.platform.key, 'none'), /algorithm/],
    ['the public key as a secret', (claims) => signToken(claims, campus.platform.key, 'HS256'), /algorithm/],
    ['RS512', (claims) => signToken(claims, campus.platform.key, 'RS512'), /algorithm/],
    ['no token', () => 'nothing', /well-formed/],
    ['another issuer', changed({ iss: 'https://other.example' }), /issuer/],
    ['another audience', changed({ aud: 'other' }), /audience/],
    ['another authorized party', changed({ azp: 'other' }), /authorized party/],
    ['another deployment', changed({ [lti('deployment_id')]: '8' }), /deployment ID "8"/],
    ['another nonce', changed({ nonce: 'other' }), /nonce/],
    ['an expired token', changed({ iat: now() - 200, exp: now() - 100 }), /too old/],
    ['an old token', changed({ iat: now() - 3600, exp: now() + 3600 }), /too old/],
    ['a token from the future', changed({ iat: now() + 3600, exp: now() + 3660 }), /future/],
    ['no expiry', changed({ exp: undefined }), /"exp"/],
    ['nobody', changed({ sub: undefined }), /"sub"/],
    ['no course', changed({ [lti('context')]: undefined }), /inside a course/],
    ['another version', changed({ [lti('version')]: '1.1' }), /"version"/],
  ])('for %s', async (_, sign, words) => {
    const users = await server.store.read.user.count();
    const answer = await campus.launch({ ...visitAs('Learner'), sign });
    await expectRefusal(answer, answer.client, words);
    expect(await server.store.read.user.count()).toBe(users);
  });

  test("for a state that is unknown or another browser's, and for a token that was used", async () => {
    const [own, other] = [server.stranger(), server.stranger()];
    const form = await campus.authorize(own, visitAs('Learner'));
    const withFields = (fields: object) => ({ ...form, fields: { ...form.fields, ...fields } });
    await expectRefusal(await sendForm(own, withFields({ state: 'other' })), own, /state is unknown/);
    await expectRefusal(await sendForm(other, form), other, /another browser/);

    const answers = await Promise.all([sendForm(own, form), sendForm(own, form)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([303, 400]);
    // The page that ends a launch is its own browser's too.
    expect((await other.get(answers.find(({ location }) => location)!.location!)).status).toBe(403);

    const { state } = (await campus.authorize(other, visitAs('Learner'))).fields;
    await expectRefusal(await sendForm(other, withFields({ state })), other, /nonce/);
  });

  test('for a state that has expired', async () => {
    const client = server.stranger();
    const form = await campus.authorize(client, visitAs('Learner'));
    await server.store.write((tx) => tx.ltiLaunch.updateMany({ data: { expiresAt: new Date(0) } }));
    await expectRefusal(await sendForm(client, form), client, /expired/);
  });

  test('for an issuer that is not registered, or a registration that is switched off', async () => {
    const client = server.stranger();
    await expectRefusal(await client.get('/lti/login?iss=<b>other&login_hint=1'), client, /&lt;b&gt;other/);
    const { platform, configure } = await open();
    await configure({ isEnabled: false });
    const answer = await client.get(`/lti/login?iss=${platform.issuer}&login_hint=1`);
    expect([answer.status, answer.text]).toEqual([403, expect.stringContaining('switched off')]);
  });

  test("for the token of another school that shares Canvas's issuer", async () => {
    const [one, other] = [await open('Canvas'), await open('Canvas')];
    const { course, teacher } = await one.connect();
    const sign = (claims) => signToken({ ...claims, aud: other.platform.clientId }, other.platform.key);
    const answer = await one.launch({ course, person: teacher, sign });
    await expectRefusal(answer, answer.client, /audience/);
  });
});

test('launches go on when the platform or Treegrade replaces its key', async () => {
  const { platform, admin, connect, launch } = await open();
  const { course, teacher, assign, fetchList } = await connect();
  await fetchList();
  const before = platform.lastToolKey;
  const { kid } = await succeeded(admin.api('POST', '/admin/platforms/key'));
  const { keys } = (await server.stranger().get('/lti/jwks')).json;
  expect(keys.map((key) => key.kid)).toEqual([kid, before]);
  expect(Object.keys(keys[0]).sort()).toEqual(['alg', 'e', 'kid', 'kty', 'n', 'use']);

  const { link } = await assign();
  platform.accessTokens.clear();
  expect((await fetchList()).listProblem).toBeNull();
  expect(platform.lastToolKey).toBe(kid);

  platform.key = newKey();
  await eventually(async () => expect((await launch({ course, person: teacher, link })).status).toBe(200));
});

describe('roles', () => {
  const system = 'http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator';
  const institution = 'http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor';

  test.each([
    ['Instructor', 'instructor'],
    [`Instructor ${system}`, 'instructor'],
    ['Instructor Instructor#TeachingAssistant', 'assistant'],
    [`Learner ${institution} ${system}`, 'student'],
  ])('%s is a course role, and no more', async (roles, role) => {
    const elsewhere = await addCourse(server);
    const visit = visitAs(roles);
    const landed = await campus.launch(visit);
    if (role !== 'student') await follow(landed.client, landed.client.post(landed.path, { account: 'new' }));
    const client = await campus.account(landed.client);
    expect(client.user.role).toBe('student');
    expect((await client.api('GET', '/courses')).json).toMatchObject([{ code: taught.code, role }]);
    for (const path of ['/admin', '/admin/platforms', elsewhere.path])
      expect((await client.get(path)).status).toBe(404);
    expect((await campus.launch({ ...visit, link: undefined })).status).toBe(
      role === 'instructor' ? 200 : 403,
    );
  });

  test.each(['Mentor', `${institution} ${system}`])('%s gets no account', async (roles) => {
    const { status, text, client } = await campus.launch(visitAs(roles));
    expect([status, text]).toEqual([403, expect.stringContaining('neither a student nor a teacher')]);
    expect(await isSignedIn(client)).toBe(false);
  });

  test("a student's ticket opens none of an instructor's forms, and nor does one that another site sends", async () => {
    const client = server.stranger();
    await sendForm(client, await campus.authorize(client, visitAs('Learner')));
    const [ticket] = [...client.cookies.values()];
    const teachers = formIn(await campus.launch({ course: taught.course, person: taught.teacher })).fields;
    for (const step of ['continue', 'join', 'connect', 'copy', 'choose', 'preview', 'assignments']) {
      const action = `/lti/${step}`;
      expect((await sendForm(client, { action, fields: { ticket: ticket! } }, 'same-origin')).status).toBe(
        403,
      );
      expect((await sendForm(client, { action, fields: teachers })).status).toBe(403);
    }
  });

  test("an instructor cannot link to another course's assignment", async () => {
    const { id } = await (await addCourse(server)).assign();
    const choosing = await campus.launch({ course: taught.course, person: taught.teacher });
    expect((await press(choosing.client, choosing, '/lti/choose', { assignmentId: `${id}` })).status).toBe(
      404,
    );
  });

  test("a launch does not sign in to an administrator's account, or act with its rights", async () => {
    const admin = await server.addUser({ role: 'admin' });
    const others = await addCourse(server);
    const visit = visitAs('Instructor');
    const asked = await campus.launch(visit, admin);
    expect((await follow(admin, admin.post(asked.path, { account: 'this' }))).status).toBe(200);

    const { path, client } = await campus.launch(visit);
    expect(path).toMatch(/^\/sign-in\?next=/);
    expect(await isSignedIn(client)).toBe(false);
    const next = decodeURIComponent(path.split('=')[1]!);
    const signedIn = await follow(
      client,
      client.post('/sign-in', { email: admin.user.email, password, next }),
    );
    expect(signedIn.path).toBe(`${taught.path}/assignments/${assignmentId}`);

    const connecting = await campus.launch({ course: campus.platform.addCourse(), person: visit.person });
    const { id } = await server.store.read.course.findFirstOrThrow({ where: { code: others.code } });
    const choice = { course: 'existing', courseId: `${id}` };
    expect((await press(connecting.client, connecting, '/lti/connect', choice)).status).toBe(409);
  });
});

describe('accounts', () => {
  test('with no cookie at all in its frame, an instructor can choose, but not join an account', async () => {
    const form = await campus.authorize(server.stranger(), { ...visitAs('Instructor'), link: undefined });
    const first = await sendForm(server.stranger(), form);
    expect((await press(server.stranger(), first, '/lti/join')).status).toBe(403);
    const choosing = await press(server.stranger(), first, '/lti/continue', { account: 'new' });
    const back = await press(server.stranger(), choosing, '/lti/choose', { assignmentId: `${assignmentId}` });
    expect((await sendForm(server.stranger(), formIn(back))).status).toBe(200);
    expect((await press(server.stranger(), choosing, '/lti/choose')).text).toContain('has expired');
  });

  test('an address takes over no account', async () => {
    const owner = await server.addUser();
    const asked = await campus.launch(visitAs('Learner', { email: owner.user.email }));
    const { client } = asked;
    expect(asked.text).toContain('Which account is yours?');
    expect((await client.post(asked.path, { account: 'this' })).location).toMatch(/^\/sign-in/);
    await follow(client, client.post(asked.path, { account: 'new' }));
    expect((await whoIs(client)).email).toMatch(/@treegrade\.invalid$/);
    expect((await owner.api('GET', '/courses')).json).toEqual([]);
  });

  test("a place that an account holds is entered only from that account's session, until its password changes", async () => {
    const existing = await addCourse(server);
    const holder = await existing.enrol();
    const { course, assign } = await campus.connect(undefined, existing);
    const person = campus.platform.enrol(course, 'Learner', { email: holder.user.email });
    const visit = { course, person, link: (await assign()).link };

    const other = await server.addUser();
    const { path } = await campus.launch(visit, other);
    for (const account of ['new', 'this']) expect((await other.post(path, { account })).status).toBe(409);

    const asked = await campus.launch(visit, holder);
    await follow(holder, holder.post(asked.path, { account: 'this' }));
    expect((await whoIs((await campus.launch(visit)).client)).id).toBe(holder.user.id);

    const changed = await holder.post('/account/password', { current: password, password: `${password} 2` });
    expect(changed.status).toBe(303);
    expect(await isSignedIn((await campus.launch(visit)).client)).toBe(false);
  });

  test('a student who joined by code keeps their work, in the place that the class list made', async () => {
    const existing = await addCourse(server);
    const student = await server.addUser();
    await succeeded(student.api('POST', '/join', { joinCode: existing.joinCode }));
    const { course, assign, fetchList, call } = await campus.connect(undefined, existing);
    const { link, assignment } = await assign();
    await student.handIn('closest-value', 'let wrong;', assignment.id);
    const person = campus.platform.enrol(course, 'Learner');
    await fetchList();

    const asked = await campus.launch({ course, person, link }, student);
    await follow(student, student.post(asked.path, { account: 'this' }));
    expect((await call('GET', '/gradebook')).rows).toMatchObject([
      { student: { name: person.name }, grades: [{ points: 0 }] },
    ]);
  });

  test('an instructor who started with a new account can go on with their old one', async () => {
    const existing = await addCourse(server);
    const first = await campus.connect();
    const visit = { course: campus.platform.addCourse(), person: first.teacher, link: campus.plainLink() };
    const client = existing.instructor;
    const form = await campus.launch(visit, client);
    expect(form.text).not.toContain(`${existing.code}:`);
    const asked = await press(client, form, '/lti/join');
    expect((await follow(client, client.post(asked.path, { account: 'this' }))).text).toContain(
      `${existing.code}:`,
    );
    const back = await campus.launch({ ...visit, course: first.course });
    expect((await whoIs(back.client)).id).toBe(first.instructor.user.id);
  });

  test("an instructor cannot reset a launched account, and an administrator's reset leaves no way back in", async () => {
    const student = await taught.admit(link);
    const refused = await taught.instructor.api(
      'POST',
      `${taught.path}/people/${student.memberId}/password-link`,
    );
    expect([refused.status, refused.text]).toEqual([403, expect.stringContaining('learning platform')]);

    const userId = student.user.id;
    await server.store.write((tx) =>
      tx.signOn.create({ data: { issuer: 'sample', subject: 'sample', userId, usedAt: new Date() } }),
    );
    const reset = await succeeded(campus.admin.api('POST', `/admin/users/${userId}/password-link`));
    expect((await server.stranger().post(new URL(reset.link).pathname, { password })).status).toBe(303);
    expect((await student.api('GET', '/account')).status).toBe(401);
    expect(await server.store.read.signOn.count({ where: { userId } })).toBe(0);
    const { client } = await campus.launch({ course: taught.course, person: student.person, link });
    expect(await isSignedIn(client)).toBe(false);
  });

  test('an account takes its name from the class list, if the launch has none', async () => {
    const { platform, connect } = await open();
    const { course, assign, admit, fetchList } = await connect();
    const { link } = await assign();
    const person = platform.enrol(course, 'Learner');
    await fetchList();
    platform.sharesNames = false;
    expect((await admit(link, person)).user.name).toBe(person.name);
  });

  test('launches at once make one account and one place', async () => {
    const visit = visitAs('Learner');
    const landed = await Promise.all([1, 2, 3].map(() => campus.launch(visit)));
    const users = await Promise.all(landed.map(({ client }) => whoIs(client)));
    expect(new Set(users.map(({ id }) => id)).size).toBe(1);
    expect(await server.store.read.member.count({ where: { email: visit.person.email } })).toBe(1);
  });
});

describe('courses', () => {
  test('an instructor sees the due times when choosing', async () => {
    await taught.call('POST', '/assignments', {
      title: 'Dated',
      dueAt: '2100-03-04T12:30:00Z',
      exercises: [{ slug: 'max-depth' }],
    });
    const { text } = await campus.launch({ course: taught.course, person: taught.teacher });
    expect(text).toContain('4 Mar 2100, 12:30');
  });

  test('a student lands on the first exercise that is left, which shows the others and the description', async () => {
    const exercises = [{ slug: 'closest-value' }, { slug: 'validate-bst' }];
    const rules = { exercises, description: 'Work **alone**. <b>', opensAt: hoursFromNow(-9) };
    const { link, assignment, at } = await taught.assign(rules);
    const [first, second] = exercises.map(({ slug }) => `/exercises/${slug}?assignment=${assignment.id}`);
    const { person, memberId } = await taught.admit(link);
    const land = () => campus.launch({ course: taught.course, person, link });
    const page = await land();
    expect(page.path).toBe(first);
    expect(page.text).toContain('Work <strong>alone</strong>. &lt;b&gt;');
    expect(textOf(page)).toContain(`<a href="${second}">`);

    const settle = ({ slug }) =>
      taught.call('PUT', `${at}/students/${memberId}/overrides/${slug}`, { score: 100, comment: 'Sample' });
    await settle(exercises[0]!);
    expect((await land()).path).toBe(second);
    await settle(exercises[1]!);
    expect((await land()).path).toBe(first);
    await taught.call('PUT', at, { ...assignment, dueAt: hoursFromNow(-1), lateDays: 0 });
    expect((await land()).path).toBe(taught.path + at);

    await taught.call('PATCH', `/people/${memberId}`, { removed: true });
    expect((await page.client.get(first!)).text).not.toContain('alone');
  });

  test('a student is told to wait for an assignment that has not opened, and sees nothing of it', async () => {
    const { link, assignment } = await taught.assign({ title: 'Surprise', opensAt: hoursFromNow(5) });
    const { path, text } = await campus.launch({ ...visitAs('Learner'), link });
    expect([path, text]).toEqual([taught.path, expect.stringContaining('That assignment opens on')]);
    expect(text).not.toContain(assignment.title);
  });

  test('a copied course gets its own, with moved dates and none of the students', async () => {
    const { platform, launch } = campus;
    const original = await campus.connect();
    const { link } = await original.assign({ opensAt: hoursFromNow(-900), dueAt: hoursFromNow(-800) });
    await original.assign();
    await original.admit(link);
    const course = platform.copyCourse(original.course);
    const copied = { course, link: course.links[0]! };
    const person = platform.enrol(course, 'Learner');
    expect((await launch({ ...copied, person })).text).toContain('Ask your instructor to open this link');

    const form = await launch({ ...copied, person: platform.enrol(course, 'Instructor', original.teacher) });
    expect(form.text).toMatch(/name="shiftDays"[^>]* value="35"/);
    const fields = { course: 'new', code: 'Copy', title: 'Copy', timeZone: 'UTC', shiftDays: '35' };
    const taken = await press(form.client, form, '/lti/connect', { ...fields, code: original.code });
    expect([taken.status, taken.text]).toEqual([409, expect.stringContaining('already a course')]);
    await press(form.client, form, '/lti/connect', fields);

    const assignments = await succeeded(original.instructor.api('GET', '/courses/Copy/assignments'));
    expect(assignments).toHaveLength(2);
    expect(Date.parse(assignments[0].dueAt)).toBeGreaterThan(Date.now());
    expect((await launch({ ...copied, person })).path).toContain(`assignment=${assignments[0].id}`);
    const { rows } = await succeeded(original.instructor.api('GET', '/courses/Copy/gradebook'));
    expect(rows).toMatchObject([{ student: { name: person.name } }]);
  });

  test("next term's copy, made here, fits the links of the platform's copy", async () => {
    const original = await addCourse(server);
    const { course: old, assign, teacher } = await campus.connect(undefined, original);
    await assign();
    const { code } = await original.call('POST', '/copy', { code: 'Next', shiftDays: 0 });
    const course = campus.platform.copyCourse(old);
    const visit = { course, link: course.links[0]! };
    const form = await campus.launch({
      ...visit,
      person: campus.platform.enrol(course, 'Instructor', teacher),
    });
    const { id } = await server.store.read.course.findFirstOrThrow({ where: { code } });
    const { path } = await press(form.client, form, '/lti/connect', {
      course: 'existing',
      courseId: `${id}`,
    });
    expect(path).toMatch(/^\/courses\/Next\/assignments\/\d+$/);
  });

  test("a link from somebody else's course brings an open assignment, and never a private exercise", async () => {
    const original = await addCourse(server);
    const { assign } = await campus.connect(undefined, original);
    const [open, unopened, secret] = [
      await assign(),
      await assign({ opensAt: hoursFromNow(5) }),
      await assign({ exercises: [{ slug: await original.addPrivateExercise() }] }),
    ];
    const { course, teacher: person, call } = await campus.connect();
    for (const { link } of [unopened, secret])
      expect((await campus.launch({ course, person, link })).status).toBe(403);
    const form = await campus.launch({ course, person, link: open.link });
    await press(form.client, form, '/lti/copy', { shiftDays: '0' });
    expect(await call('GET', '/assignments')).toMatchObject([{ title: open.assignment.title }]);
  });

  test('an archived course opens for those who are in it, and takes nobody new', async () => {
    const { course, assign, admit, call } = await campus.connect();
    const { link } = await assign();
    const { person } = await admit(link);
    await call('POST', '/archive', { archived: true });
    expect((await campus.launch({ course, person, link })).status).toBe(200);
    const late = await campus.launch({ course, person: campus.platform.enrol(course, 'Learner'), link });
    expect([late.status, late.text]).toEqual([403, expect.stringContaining('is archived')]);
  });
});

test('only the pages that know no session may be framed', async () => {
  const framing = ({ headers }) => [
    headers.get('x-frame-options'),
    /frame-anc/.test(headers.get('content-security-policy')),
  ];
  expect(framing(await campus.launch({ course: taught.course, person: taught.teacher }))).toEqual([
    null,
    false,
  ]);
  expect(framing(await campus.launch(visitAs('Instructor')))).toEqual(['DENY', true]);
  expect(framing(await campus.launch(visitAs('Learner')))).toEqual(['DENY', true]);
});
