import { createPasswordLink } from '../../../server/accounts/password-links.ts';
import { treegrade } from '../../support/command.ts';
import { addCourse, secretOf, succeeded } from '../../support/course.ts';
import { startMailbox } from '../../support/mailbox.ts';
import {
  startProvider,
  startSignOnServer,
  type SignOnServer,
  type TestProvider,
} from '../../support/sign-on.ts';
import { password } from '../../support/users.ts';

const tenant = 'ab12cd34-0000-4000-8000-000000000000';

let provider: TestProvider;
let server: SignOnServer;
let mailbox: Awaited<ReturnType<typeof startMailbox>>;

beforeAll(async () => {
  [provider, mailbox] = await Promise.all([startProvider(), startMailbox()]);
  server = await startSignOnServer(provider, {
    ...mailbox.settings,
    TREEGRADE_PASSWORDS: 'off',
    TREEGRADE_OIDC_DOMAINS: 'Example.edu, students.example.edu',
    TREEGRADE_OIDC_TENANTS: `${tenant},example.edu`,
  });
});
afterAll(() => Promise.all([server.close(), provider.stop(), mailbox.close()]));

const addMember = (claims = {}) => provider.addPerson({ tid: tenant, ...claims });
const linkFor = (userId: number, issuedById?: number, mailedTo?: string) =>
  server.store.write((tx) => createPasswordLink(tx, userId, issuedById, mailedTo));

test('the first administrator signs on, and then uses the printed link', async () => {
  const path = /\/setup\/\w+/.exec(server.process.output.stdout)![0];
  const stranger = server.stranger();
  expect((await stranger.get(path)).text).not.toContain('type="password"');
  expect((await stranger.post(path, { name: 'Sample', email: 'first@example.edu', password })).status).toBe(
    403,
  );
  const client = await server.signOn(addMember(), path);
  expect([client.answer.location, client.user.role]).toEqual([path, 'student']);
  await client.post(`${path}/me`);
  expect((await client.get('/admin')).text).toContain(`${server.url}/sign-on/callback`);
  expect((await (await server.signOn(addMember())).post(`${path}/me`)).status).toBe(404);
});

test('no page asks for a password, and no form takes one', async () => {
  const course = await addCourse(server);
  const student = await course.enrol();
  const { email, id } = student.user;
  const place = await course.call('POST', '/people', { name: 'Listed Sample', email: 'listed@example.edu' });
  const invitation = `/invitations/${secretOf((await course.call('POST', `/people/${place.id}/invitation`)).link)}`;
  const unconfirmed = (await server.addUser()).user;
  const links = [await linkFor(id), await linkFor(unconfirmed.id, undefined, unconfirmed.email)];
  const stranger = server.stranger();
  for (const path of ['/sign-in', '/register', '/forgotten-password', invitation, ...links]) {
    expect((await stranger.get(path)).text).not.toMatch(/type="password"|Mail me/);
  }
  expect((await student.get('/account')).text).not.toContain('type="password"');

  const accounts = () => server.store.read.user.findMany({ orderBy: { id: 'asc' } });
  const before = await accounts();
  const account = { name: 'Sample', email: 'new@example.edu', password };
  const resetPath = `${course.path}/people/${student.memberId}/password-link`;
  const answers = [
    await stranger.post('/sign-in', { email, password }),
    await stranger.post('/register', account),
    await stranger.post('/forgotten-password', { email }),
    await stranger.post(`${invitation}/account`, account),
    await stranger.post(links[0], { password }),
    await stranger.post(links[1], { password, mine: 'false' }),
    await student.post('/account/password', { current: password, password: 'another password' }),
    await student.post('/sign-on/part', { current: password }),
    await course.instructor.post(resetPath),
    await course.instructor.api('POST', resetPath),
  ];
  expect(
    answers.map(({ status, text }) => [status, text.includes('Passwords are switched off here.')]),
  ).toEqual(answers.map(() => [403, true]));
  expect(await accounts()).toEqual(before);
  expect(mailbox.letters).toEqual([]);
});

test("of the links from before, an instructor's or one mailed past the provider signs nobody in", async () => {
  const course = await addCourse(server);
  const [student, unconfirmed, joined] = [
    await course.enrol(),
    await server.addUser(),
    await server.signOn(addMember()),
  ];
  const mailedTo = ({ user }) => linkFor(user.id, undefined, user.email);
  for (const link of [
    await linkFor(student.user.id, course.instructor.user.id),
    await mailedTo(unconfirmed),
    await mailedTo(joined),
  ]) {
    expect((await server.stranger().post(`${link}/sign-in`)).status).toBe(404);
  }
});

test('the command line gets an administrator back in, once, with the provider down and without its settings', async () => {
  const admin = await server.addUser({ role: 'admin' });
  await provider.stop();
  const link = (
    await treegrade(['user', 'link', admin.user.email], { TREEGRADE_DATA: server.dataFolder })
  ).stdout.trim();
  const client = server.stranger();
  expect((await client.get(link)).text).toContain('Sign in with this link');
  expect((await client.get('/admin')).status).toBe(303);
  await client.post(`${link}/sign-in`);
  expect([(await client.get('/admin')).status, (await admin.get('/admin')).status]).toEqual([200, 303]);
  expect((await server.stranger().post(`${link}/sign-in`)).status).toBe(404);
  await provider.resume();
});

test('someone with an account from before is mailed a link, and joins from it', async () => {
  const { user } = await server.addUser({ role: 'instructor' });
  const person = addMember({ email: user.email });
  const client = await server.signOn(person);
  expect([client.answer.status, client.user]).toEqual([409, undefined]);
  expect(client.answer.text).toContain('just mailed to you');
  await client.post(`${await mailbox.linkFor(user.email)}/sign-in`);
  expect((await client.get('/account')).text).toContain('Join now, or you cannot sign in again');
  await server.join(client, person);
  expect((await server.signOn(person)).user.id).toBe(user.id);
});

test("someone whom the provider knows by a new ID gets no mail, and needs an administrator's link", async () => {
  const { user } = await server.signOn(addMember());
  const renewed = addMember({ email: user.email });
  const client = await server.signOn(renewed);
  expect(client.answer.text).toContain("ask the site's administrator for a sign-in link");
  expect(mailbox.letters.map(({ to }) => to)).not.toContain(user.email);
  const admin = await server.addUser({ role: 'admin' });
  const { link } = await succeeded(admin.api('POST', `/admin/users/${user.id}/password-link`));
  await client.post(`${link}/sign-in`, { part: 'true' });
  await server.join(client, renewed);
  expect((await server.signOn(renewed)).user.id).toBe(user.id);
});

describe('limits', () => {
  test.each([{ email: 'kim@students.example.edu' }, { tid: undefined, hd: 'example.edu' }])(
    '%j is let in',
    async (claims) => {
      expect((await server.signOn(addMember(claims))).user).toBeDefined();
    },
  );

  test.each([
    [{ email: 'kim@example.org' }, 'you signed in as kim@example.org'],
    [{ email: 'kim@alumni.example.edu' }, 'only for addresses at example.edu or students.example.edu'],
    [{ email: 'kim@notexample.edu' }, 'only for addresses at'],
    [{ email_verified: false }, 'has no verified address'],
    [{ email: undefined }, 'has no verified address'],
    [{ tid: 'another' }, 'That account is not'],
    [{ tid: 'another', hd: 'example.edu' }, 'That account is not'],
    [{ tid: undefined }, 'That account is not'],
  ])('%j is refused', async (claims, words) => {
    const { answer, user } = await server.signOn(addMember(claims));
    expect([answer.status, user]).toEqual([403, undefined]);
    expect(answer.text).toContain(words);
  });

  test('hold at every sign-on, and for joining', async () => {
    const person = addMember();
    await server.signOn(person);
    person.email = 'left@example.org';
    expect((await server.signOn(person)).answer.status).toBe(403);
    expect((await server.join(await server.addUser(), addMember({ tid: 'another' }))).answer.status).toBe(
      403,
    );
  });
});
