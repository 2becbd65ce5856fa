import type { Client } from '../../support/client.ts';
import { addCourse, succeeded } from '../../support/course.ts';
import { eventually } from '../../support/eventually.ts';
import { startMailbox } from '../../support/mailbox.ts';
import { slug, solution } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

const [firstPassword, ownPassword] = ['the first password', "the owner's password"];
let server: TestServer;
let mailbox: Awaited<ReturnType<typeof startMailbox>>;
let made = 0;

function useServer(withMail: boolean) {
  beforeAll(async () => {
    mailbox = await startMailbox();
    server = await startTestServer(withMail ? mailbox.settings : {});
  });
  afterAll(async () => {
    await server.close();
    await mailbox.close();
  });
}

async function withToken(client: Client) {
  client.token = /tg_\w+/.exec((await client.post('/account/tokens')).text)![0];
  return client;
}
const accountOf = async (client: Client) => succeeded((await withToken(client)).api('GET', '/account'));
const workOf = async (client: Client) => (await (await withToken(client)).api('GET', '/submissions')).text;

/** Somebody registers an address, joins a course by code, and hands something in. */
async function registeredFirst() {
  const email = `owner-${++made}@example.edu`;
  const course = await addCourse(server);
  await course.assign();
  const first = server.stranger();
  await first.post('/register', { name: 'First Comer', email, password: firstPassword });
  await first.post('/join', { joinCode: course.joinCode });
  await (await withToken(first)).grade(slug, solution);
  return { email, course, first, firstId: (await accountOf(first)).id };
}
type Scene = Awaited<ReturnType<typeof registeredFirst>>;

async function invitationFor({ course, email }: Scene): Promise<string> {
  await course.call('POST', '/roster', { text: `Name,Email\nReal Owner,${email}` });
  return (await course.call('POST', '/invitations'))[0].link;
}

async function expectParted({ email, course, firstId }: Scene) {
  const owner = server.stranger();
  await owner.post('/sign-in', { email, password: ownPassword });
  const account = await accountOf(owner);
  expect(account).toMatchObject({ email, emailStatus: 'confirmed' });
  expect(account.id).not.toBe(firstId);
  expect(await workOf(owner)).not.toContain(slug);

  const first = server.stranger();
  const refused = await first.post('/sign-in', { email, password: firstPassword });
  expect(refused.status).toBe(401);
  await first.post('/sign-in', {
    email: /sign in as (\S+invalid)/.exec(refused.text)![1]!,
    password: firstPassword,
  });
  expect(await accountOf(first)).toMatchObject({ id: firstId, role: 'student' });
  expect(await workOf(first)).toContain(slug);
  expect((await server.stranger().post('/sign-in', { email, password: 'a guess' })).text).not.toContain(
    'invalid',
  );

  for (const format of ['canvas', 'moodle']) {
    const { status, text } = await course.instructor.get(`${course.path}/export?format=${format}`);
    expect(status).toBe(200);
    expect(text.split('\n').filter((row) => row.includes(email) && /Comer|100/.test(row))).toEqual([]);
  }
}

describe.each([
  ['without mail', false],
  ['with mail', true],
])('%s, the owner of an address that somebody else registered', (_, withMail) => {
  useServer(withMail);

  test('gets it with their invitation', async () => {
    const scene = await registeredFirst();
    const link = await invitationFor(scene);
    expect((await server.stranger().get(link)).text).toContain('Someone has already registered');
    const account = { name: 'Real Owner', email: scene.email, password: ownPassword };
    expect((await server.stranger().post(`${link}/account`, account)).location).toBe(scene.course.path);
    await expectParted(scene);
  });

  test('gets it from an administrator who says so', async () => {
    const scene = await registeredFirst();
    const admin = await server.addUser({ role: 'admin' });
    const account = { name: 'Dr Owner', email: scene.email };
    expect((await admin.post('/admin/users', account)).text).toMatch(/not confirmed[^]*name="takeAddress"/);
    const { link } = await succeeded(admin.api('POST', '/admin/users', { ...account, takeAddress: true }));
    await server.stranger().post(link, { password: ownPassword });
    await expectParted(scene);
    expect((await admin.api('POST', '/admin/users', { ...account, takeAddress: true })).status).toBe(409);
  });

  test('gets it on the command line', async () => {
    const scene = await registeredFirst();
    expect((await server.command('user', 'add', scene.email)).stderr).toContain('--take-address');
    const { stdout } = await server.command('user', 'add', scene.email, '--take-address');
    await server.stranger().post(stdout.trim(), { password: ownPassword });
    await expectParted(scene);
  });

  test('gets it after a wrong match is undone', async () => {
    const scene = await registeredFirst();
    await invitationFor(scene);
    const [, joined, place] = await scene.course.call('GET', '/people');
    await scene.course.call('POST', '/matches', { memberId: joined.id, placeId: place.id });
    await scene.course.call('DELETE', `/matches/${place.id}`);
    const account = { name: 'Real Owner', email: scene.email, password: ownPassword };
    await server.stranger().post(`${await invitationFor(scene)}/account`, account);
    await expectParted(scene);
  });

  test('gets it after wrong matches in two courses are undone, though one place was given a new address', async () => {
    const scene = await registeredFirst();
    const second = await addCourse(server);
    await scene.first.post('/join', { joinCode: second.joinCode });
    const list = (email: string) => ({ text: `Name,Email,Username\nReal Owner,${email},owner` });
    const placeIds = [];
    for (const course of [scene.course, second]) {
      await course.call('POST', '/roster', list(scene.email));
      const [, joined, place] = await course.call('GET', '/people');
      await course.call('POST', '/matches', { memberId: joined.id, placeId: place.id });
      placeIds.push(place.id);
    }
    await scene.course.call('DELETE', `/matches/${placeIds[0]}`);
    expect(await accountOf(scene.first)).toMatchObject({ emailStatus: 'confirmed' });
    await second.call('POST', '/roster', list('moved@example.edu'));
    await second.call('DELETE', `/matches/${placeIds[1]}`);
    expect(await accountOf(scene.first)).toMatchObject({ emailStatus: withMail ? 'awaited' : 'unchecked' });
    const account = { name: 'Real Owner', email: scene.email, password: ownPassword };
    await server.stranger().post(`${await invitationFor(scene)}/account`, account);
    await expectParted(scene);
  });

  test('keeps their own account if it was they who registered it, and then nobody can take the address', async () => {
    const scene = await registeredFirst();
    const { email } = scene;
    const again = server.stranger();
    await again.post(`${await invitationFor(scene)}/account`, {
      name: 'Same',
      email,
      password: firstPassword,
    });
    expect(await accountOf(again)).toMatchObject({ id: scene.firstId, emailStatus: 'confirmed' });
    const elsewhere = await invitationFor({ ...scene, course: await addCourse(server) });
    const other = { name: 'Other', email, password: ownPassword };
    expect((await server.stranger().post(`${elsewhere}/account`, other)).status).toBe(409);
  });

  test('is told the way when they register', async () => {
    const { email } = await registeredFirst();
    const answer = await server
      .stranger()
      .post('/register', { name: 'Real Owner', email, password: ownPassword });
    expect(answer).toMatchObject({
      status: 409,
      text: expect.stringContaining(withMail ? 'just mailed to you' : 'invitation link'),
    });
  });

  test("loses nothing to an invitation for somebody else's address", async () => {
    const scene = await registeredFirst();
    const link = await invitationFor({ ...scene, email: `other-${made}@example.edu` });
    const account = { name: 'Other', email: scene.email, password: ownPassword };
    expect(await server.stranger().post(`${link}/account`, account)).toMatchObject({
      status: 409,
      text: expect.stringContaining(`If not, use other-${made}@example.edu here`),
    });
    expect(await accountOf(scene.first)).toMatchObject({ email: scene.email });
  });
});

describe('a mailed link', () => {
  useServer(true);

  async function forgottenPasswordLink(email: string) {
    await server.stranger().post('/forgotten-password', { email });
    const find = () => mailbox.letters.find(({ to, text }) => to === email && text.includes('new password'));
    await eventually(() => expect(find()).toBeDefined());
    return /http:\S+/.exec(find()!.text)![0];
  }

  test('confirms an address only for someone who is signed in to its account', async () => {
    const { email, first } = await registeredFirst();
    const link = await mailbox.linkFor(email);
    expect((await server.stranger().post(`${link}/confirm`)).status).toBe(401);
    expect((await (await server.addUser()).post(`${link}/confirm`)).status).toBe(403);
    expect((await first.get('/courses')).text).toContain(`Confirm ${email}`);

    expect((await first.post(`${link}/confirm`)).status).toBe(303);
    expect(await accountOf(first)).toMatchObject({ emailStatus: 'confirmed' });
    expect((await server.stranger().get(link)).status).toBe(404);
  });

  test('is sent on request to an account that was never asked', async () => {
    const student = await server.addUser();
    await succeeded(student.api('POST', '/account/confirmation'));
    await student.post(`${await mailbox.linkFor(student.user.email)}/confirm`);
    expect((await student.api('POST', '/account/confirmation')).text).toContain('confirmed already');
  });

  test.each([[{ mine: 'false', name: 'Real Owner' }], [{}]])(
    'gives the owner an account of their own for %j, whatever the first comer does meanwhile',
    async (answer) => {
      const scene = await registeredFirst();
      const link = await forgottenPasswordLink(scene.email);
      await scene.first.post('/account/password', { current: firstPassword, password: firstPassword });
      const owner = server.stranger();
      await owner.post(link, { ...answer, password: ownPassword });
      expect((await owner.get(scene.course.path)).status).toBe(404);
      expect((await scene.first.get('/account')).status).toBe(303);
      expect((await server.stranger().get(await mailbox.linkFor(scene.email))).status).toBe(404);
      await expectParted(scene);
    },
  );

  test('gives an account back, with its work, to someone who says that they made it', async () => {
    const { email, firstId } = await registeredFirst();
    const owner = server.stranger();
    const link = await forgottenPasswordLink(email);
    expect((await owner.get(link)).text).toContain('Is this your account?');
    await owner.post(link, { mine: 'true', password: ownPassword });
    expect(await accountOf(owner)).toMatchObject({ id: firstId, emailStatus: 'confirmed' });
  });

  test('keeps an address confirmed when a place that had confirmed it is freed', async () => {
    const scene = await registeredFirst();
    await scene.first.post(await invitationFor(scene));
    const owner = server.stranger();
    await owner.post(await forgottenPasswordLink(scene.email), { password: ownPassword });
    const [, place] = await scene.course.call('GET', '/people');
    await scene.course.call('DELETE', `/matches/${place.id}`);
    expect(await accountOf(owner)).toMatchObject({ id: scene.firstId, emailStatus: 'confirmed' });
  });

  test('resets an account from before addresses were confirmed as it always did', async () => {
    const { user } = await server.addUser();
    const owner = server.stranger();
    await owner.post(await forgottenPasswordLink(user.email), { password: ownPassword });
    expect(await accountOf(owner)).toMatchObject({ id: user.id, emailStatus: 'confirmed' });
  });
});
