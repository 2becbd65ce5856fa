import { addCourse, succeeded, type TestCourse } from '../../support/course.ts';
import { startMailbox } from '../../support/mailbox.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';

let server: TestServer;
let mailbox: Awaited<ReturnType<typeof startMailbox>>;
let admin: SignedInClient;
beforeAll(async () => {
  mailbox = await startMailbox();
  server = await startTestServer(mailbox.settings);
  admin = await server.addUser({ role: 'admin' });
});
afterAll(async () => {
  await server.close();
  await mailbox.close();
});

let added = 0;
const addPlace = (course: TestCourse) =>
  course.call('POST', '/people', { name: 'Sample', email: `place-${++added}@example.edu` });
const invite = async (course: TestCourse, maker: SignedInClient): Promise<string> =>
  (await succeeded(maker.api('POST', `${course.path}/people/${(await addPlace(course)).id}/invitation`)))
    .link;
const works = async (link: string) => (await server.stranger().get(link)).status === 200;

test.each([
  [{ removed: true }, { removed: false }],
  [{ role: 'assistant' }, { role: 'instructor' }],
  [{ claimed: false }, undefined],
])("an instructor's links end with %j, for good, and nobody else's do", async (change, back) => {
  const [course, other] = [await addCourse(server), await addCourse(server)];
  const maker = await course.enrol('instructor');
  const { memberId } = maker;
  await other.enrol('instructor', maker);
  const links = [
    await invite(course, maker),
    await invite(course, course.instructor),
    await invite(other, maker),
  ];

  await course.call('PATCH', `/people/${memberId}`, change);
  expect(await Promise.all(links.map(works))).toEqual([false, true, true]);
  if (back) await course.call('PATCH', `/people/${memberId}`, back);
  else await maker.post((await course.call('POST', `/people/${memberId}/invitation`)).link);
  expect([await works(links[0]!), await works(await invite(course, maker))]).toEqual([false, true]);
});

test("an administrator's links end with the role, but for those of a course that they teach", async () => {
  const [visited, taught] = [await addCourse(server), await addCourse(server)];
  const maker = await taught.enrol('instructor', await server.addUser({ role: 'admin' }));
  const links = [await invite(visited, maker), await invite(taught, maker)];
  for (const role of ['instructor', 'admin']) {
    await succeeded(admin.api('PUT', `/admin/users/${maker.user.id}/role`, { role }));
    expect(await Promise.all(links.map(works))).toEqual([false, true]);
  }
});

test.each<[string, (course: TestCourse, maker: SignedInClient & { memberId: number }) => Promise<unknown>]>([
  [
    'its maker is removed',
    (course, maker) => course.call('PATCH', `/people/${maker.memberId}`, { removed: true }),
  ],
  [
    'its maker is erased',
    (_, { user }) => succeeded(admin.api('POST', `/admin/users/${user.id}/erasure`, user)),
  ],
  [
    'it expires',
    (_, { user }) =>
      server.store.write((tx) =>
        tx.invitation.updateMany({ where: { madeById: user.id }, data: { expiresAt: new Date() } }),
      ),
  ],
])('a place is mailed again when its link dies because %s', async (_, end) => {
  const course = await addCourse(server);
  const maker = await course.enrol('instructor');
  const { email } = await addPlace(course);
  await succeeded(maker.api('POST', `${course.path}/invitations/mail`));
  await course.call('POST', '/invitations');
  expect(await course.call('POST', '/invitations/mail')).toMatchObject({ sent: 0 });

  await end(course, maker);
  expect(await works(await mailbox.linkFor(email))).toBe(false);
  expect((await course.instructor.get(`${course.path}/people`)).text).toContain('Mail the invitations (1)');
  expect(await course.call('POST', '/invitations/mail')).toMatchObject({ sent: 1 });
  expect(await works(/http:\S+/.exec(mailbox.letters.at(-1)!.text)![0])).toBe(true);
});

test('a link that 0.1.0 stored is taken to be by whoever the log says was making links then', async () => {
  const course = await addCourse(server);
  const [left, leaves] = [await course.enrol('instructor'), await course.enrol('instructor')];
  const links = [];
  for (const [index, maker] of [left, leaves, course.instructor].entries()) {
    links.push(await invite(course, maker));
    const madeAt = Date.now() - (index + 1) * 3_600_000;
    await server.store.write(async (tx) => {
      await tx.invitation.updateMany({
        where: { madeById: maker.user.id },
        data: { madeById: null, expiresAt: new Date(madeAt + 60 * 86_400_000) },
      });
      await tx.courseEvent.updateMany({
        where: { actorId: maker.user.id },
        data: { actorId: null, createdAt: new Date(madeAt) },
      });
    });
  }
  await server.store.write((tx) =>
    tx.member.update({ where: { id: left.memberId }, data: { removedAt: new Date() } }),
  );
  expect(await Promise.all(links.map(works))).toEqual([false, true, true]);
  await course.call('PATCH', `/people/${left.memberId}`, { removed: false });
  await course.call('PATCH', `/people/${leaves.memberId}`, { removed: true });
  expect(await Promise.all(links.map(works))).toEqual([false, false, true]);
});
