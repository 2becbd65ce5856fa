import { writeSiteSetting } from '../../../server/base/site-settings.ts';
import type { Client } from '../../support/client.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import { password } from '../../support/users.ts';

let server: TestServer;

beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

const isSignedIn = async (client: Client) => (await client.get('/account')).status === 200;
const signIn = (email: string, guess: string, next = '') =>
  server.stranger().post('/sign-in', { email, password: guess, next });
const roleOf = async (email: string) => (await server.store.read.user.findUnique({ where: { email } }))?.role;

test('the link of the first start creates one administrator, and later starts print none', async () => {
  const [link] = /http\S+\/setup\/\w+/.exec(server.process.output.stdout)!;
  expect((await server.stranger().get(link)).status).toBe(200);
  expect((await server.stranger().get('/setup/guessed')).status).toBe(404);
  const claim = (name: string) =>
    server.stranger().post(link, { name, email: `${name}@example.edu`, password });
  const answers = await Promise.all([claim('first'), claim('second')]);
  expect(answers.map(({ status }) => status).toSorted()).toEqual([303, 404]);
  expect(await server.store.read.user.findMany()).toMatchObject([{ role: 'admin' }]);
  await server.restart();
  expect(server.process.output.stdout).toBe(`Treegrade is running at ${server.url}\n`);
});

test('registering signs a student in, and stores neither password nor cookie as it is', async () => {
  const visitor = server.stranger();
  await visitor.get('/register');
  const cookieBefore = visitor.cookies.get('treegrade_session');
  await visitor.post('/register', {
    name: 'Sample <b>',
    email: ' New@Example.edu ',
    password,
    role: 'admin',
  });
  const cookie = visitor.cookies.get('treegrade_session');
  expect(cookie).not.toBe(cookieBefore);
  expect((await visitor.get('/account')).text).toContain('Sample &lt;b&gt;');
  const stored = await server.store.read.user.findUnique({
    where: { email: 'new@example.edu' },
    include: { sessions: true },
  });
  expect(stored).toMatchObject({ role: 'student', passwordHash: expect.stringMatching(/^argon2id\$/) });
  expect(JSON.stringify(stored)).not.toMatch(new RegExp(`${password}|${cookie}`));
  expect((await signIn('NEW@example.edu', password)).status).toBe(303);
});

test.each([
  [{ email: 'no address' }, 400, 'Enter an e-mail address'],
  [{ password: 'short' }, 400, 'at least 8 characters'],
  [{ email: 'TAKEN@example.edu' }, 409, 'already an account'],
])('registering with %j names the cause and keeps the form', async (change, status, cause) => {
  if (status === 409) await server.command('user', 'add', 'taken@example.edu');
  const form = { name: 'Kept Name', email: 'kept@example.edu', password, ...change };
  const answer = await server.stranger().post('/register', form);
  expect(answer).toMatchObject({ status, text: expect.stringContaining(cause) });
  expect(answer.text).toContain('value="Kept Name"');
  expect(answer.text).not.toContain(password);
});

test('closed registration lets nobody register', async () => {
  await server.store.write((tx) => writeSiteSetting(tx, 'registration', 'closed'));
  const answer = await server
    .stranger()
    .post('/register', { name: 'Late', email: 'late@example.edu', password });
  await server.store.write((tx) => writeSiteSetting(tx, 'registration', 'open'));
  expect([answer.status, await roleOf('late@example.edu')]).toEqual([403, undefined]);
});

test.each([
  ['/submissions?before=3', '/submissions?before=3'],
  ['//example.edu', '/'],
  ['/\\example.edu', '/'],
  ['/\t/example.edu', '/'],
  ['https://example.edu', '/'],
])('signing in with next=%j leads to %s', async (next, location) => {
  const { user } = await server.addUser();
  expect((await signIn(user.email, password, next)).location).toBe(location);
});

test('ten wrong passwords pause that account alone, even when sent at once', async () => {
  const [guessed, other] = [await server.addUser(), await server.addUser()];
  const answers = await Promise.all(Array.from({ length: 12 }, () => signIn(guessed.user.email, 'wrong')));
  expect(answers.map(({ status }) => status).toSorted()).toEqual([...Array(10).fill(401), 429, 429]);
  expect((await signIn(guessed.user.email, password)).headers.get('retry-after')).toMatch(/^\d+$/);
  for (let count = 0; count < 12; count++)
    expect((await signIn(other.user.email, password)).status).toBe(303);
});

test('a cookie is worth nothing after signing out, or once it has expired', async () => {
  const [leaver, sleeper] = [await server.addUser(), await server.addUser()];
  const cookie = leaver.cookies.get('treegrade_session')!;
  await leaver.post('/sign-out');
  leaver.cookies.set('treegrade_session', cookie);
  const data = { expiresAt: new Date(Date.now() - 1000) };
  await server.store.write((tx) => tx.session.updateMany({ where: { userId: sleeper.user.id }, data }));
  expect([await isSignedIn(leaver), await isSignedIn(sleeper)]).toEqual([false, false]);
});

test('`user add` prints a link that sets the password once', async () => {
  const { stdout } = await server.command('user', 'add', 'teacher@example.edu', '--role', 'instructor');
  expect((await signIn('teacher@example.edu', '')).status).toBe(401);
  const teacher = server.stranger();
  await teacher.post(stdout.trim(), { password });
  expect([await isSignedIn(teacher), await roleOf('teacher@example.edu')]).toEqual([true, 'instructor']);
  expect((await server.stranger().post(stdout.trim(), { password: 'another password' })).status).toBe(404);
});

test('`user link` gives a way back in, which signs other browsers out', async () => {
  const student = await server.addUser();
  const { stdout } = await server.command('user', 'link', student.user.email);
  await server.stranger().post(stdout.trim(), { password: 'another password' });
  expect(await isSignedIn(student)).toBe(false);
  expect((await signIn(student.user.email, 'another password')).status).toBe(303);
});

test.each([
  [['user', 'add', 'no address'], 'e-mail address'],
  [['user', 'add', 'a@example.edu', '--role', 'king'], 'student, instructor, admin'],
  [['token', 'create', 'nobody@example.edu'], 'no account for nobody@example.edu'],
])('%j is a wrong call', async (args, cause) => {
  expect(await server.command(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('changing the password needs the current one, and ends the API tokens', async () => {
  const student = await server.addUser();
  const change = (current: string) =>
    student.post('/account/password', { current, password: 'another password' });
  expect([(await change('wrong')).status, (await change(password)).status]).toEqual([403, 303]);
  expect(await isSignedIn(student)).toBe(true);
  expect((await student.api('GET', '/exercises')).status).toBe(401);
  expect((await signIn(student.user.email, password)).status).toBe(401);
});

test('a token made on the account page works until its owner revokes it', async () => {
  const [student, other] = [await server.addUser(), await server.addUser()];
  const { text } = await student.post('/account/tokens');
  student.token = /tg_\w+/.exec(text)![0];
  const revoke = text.match(/\/account\/tokens\/\d+\/revoke/g)!.at(-1)!;
  expect((await other.post(revoke)).status).toBe(404);
  expect((await student.api('GET', '/exercises')).status).toBe(200);
  await student.post(revoke);
  expect((await student.api('GET', '/exercises')).status).toBe(401);
});
