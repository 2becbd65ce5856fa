import { closing } from '../../../server/base/closing.ts';
import { openCoordination } from '../../../server/base/coordination/open-coordination.ts';
import { openLog } from '../../../server/base/log.ts';
import { hashSource } from '../../../server/submissions/sources.ts';
import { addCourse, succeeded } from '../../support/course.ts';
import { describeOnBothDatabases, type Installation } from '../../support/databases.ts';
import { addDraft } from '../../support/draft.ts';
import { dump } from '../../support/dump.ts';
import { eventually } from '../../support/eventually.ts';
import { slug, solution, variant } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';

describeOnBothDatabases('erasing an account', (databases) => {
  let installation: Installation;
  let server: TestServer;
  let admin: SignedInClient;
  beforeAll(async () => {
    installation = await databases.create();
    server = await startTestServer(installation.env);
    admin = await server.addUser({ role: 'admin' });
  });
  afterAll(() => server.close());

  const erase = ({ user }: SignedInClient, email = user.email) =>
    admin.api('POST', `/admin/users/${user.id}/erasure`, { email });
  const rowsWith = async (pattern: RegExp) =>
    Object.values(await dump(installation.location))
      .flat()
      .filter((row) => pattern.test(row));

  test('asks first, and refuses the last administrator and a last instructor', async () => {
    const course = await addCourse(server);
    const student = await course.enrol();
    const path = `/admin/users/${student.user.id}/erasure`;
    expect((await admin.get(path)).text).toMatch(new RegExp(`${course.code}[^]*cannot be undone`));
    expect([(await admin.post(path)).status, (await erase(student, admin.user.email)).status]).toEqual([
      400, 422,
    ]);
    expect((await student.api('GET', '/account')).status).toBe(200);

    await course.call('POST', '/people', {
      name: 'Not Yet',
      email: 'not-yet@example.edu',
      role: 'instructor',
    });
    expect(await erase(admin)).toMatchObject({
      status: 409,
      text: expect.stringContaining('last administrator'),
    });
    expect(await erase(course.instructor)).toMatchObject({
      status: 409,
      text: expect.stringContaining(`last instructor of ${course.code}`),
    });
  });

  test("leaves nothing of a student under any name that they had, and all of a classmate's", async () => {
    const [listed, open] = [await addCourse(server), await addCourse(server)];
    const { id } = await listed.assign();
    const student = await server.addUser({ name: 'Quill Early', email: 'quill@home.example' });
    for (const { joinCode } of [listed, open]) await student.post('/join', { joinCode });
    await student.post('/account/name', { name: 'Quill Later' });
    const list = (row: string) =>
      listed.call('POST', '/roster', { text: `Student,ID,SIS User ID,SIS Login ID,Section\n${row}` });
    await list('"Listed, Quill",7,quill-id,quill@uni.example,A');
    const [, joined, place] = await listed.call('GET', '/people');
    const override = (memberId: number, comment: string) =>
      listed.call('PUT', `/assignments/${id}/students/${memberId}/overrides/${slug}`, { score: 40, comment });
    await override(place.id, 'Quill was ill');
    await listed.call('POST', '/matches', { memberId: joined.id, placeId: place.id });
    await list('"Married, Quill",7,quill-id,quill.m@uni.example,A');

    const classmate = await listed.enrol();
    await override(classmate.memberId, 'Worked with Quill Married.');
    const unshared = variant(solution, 901);
    await student.grade(slug, unshared, 'feedback');
    await student.grade(slug, solution);
    const shared = await classmate.grade(slug, solution);
    await server.store.write(async (tx) => {
      const exerciseId = (await tx.exercise.findUniqueOrThrow({ where: { slug } })).id;
      await tx.codeDraft.create({ data: { userId: student.user.id, exerciseId, source: '// by Quill' } });
    });
    await open.call('POST', '/archive', { archived: true });
    const { rows } = await listed.call('GET', '/gradebook');

    const answer = await admin.post(`/admin/users/${student.user.id}/erasure`, { email: student.user.email });
    expect(answer.location).toBe('/admin');
    expect(await rowsWith(new RegExp(`quill|${hashSource(unshared)}`, 'i'))).toEqual([]);
    expect((await listed.call('GET', '/gradebook')).rows).toEqual(rows.slice(1));
    expect((await classmate.api('GET', `/submissions/${shared.id}/source`)).json.source).toBe(solution);
    expect([(await student.api('GET', '/account')).status, (await student.get('/account')).status]).toEqual([
      401, 303,
    ]);
    const { events } = await listed.call('GET', '/log');
    expect(events[0]).toMatchObject({
      action: 'member.erase',
      actor: expect.stringContaining(admin.user.email),
    });
    expect(events[1].summary).toMatch(new RegExp(`^${classmate.user.name}.*Worked with \\[erased\\]`));
  });

  test('leaves the place and the log of a namesake, and of the real owner of its address', async () => {
    const course = await addCourse(server);
    const poser = await server.addUser({ name: 'Al Demo', email: 'al@example.edu' });
    await poser.post('/join', { joinCode: course.joinCode });
    await course.call('POST', '/people', { name: 'Al Real', email: 'al@example.edu' });
    await course.call('POST', '/people', { name: 'Al Demo', email: 'sal@example.edu' });
    const before = (await course.call('GET', '/log')).events;
    await succeeded(erase(poser));
    expect(await course.call('GET', '/people')).toMatchObject([{}, { name: 'Al Real' }, { name: 'Al Demo' }]);
    expect((await course.call('GET', '/log')).events.slice(1, 4)).toMatchObject([
      before[0],
      before[1],
      { actor: 'An erased account', action: 'member.join' },
    ]);
  });

  test("blanks former names and addresses in classmates' lines, which stay, and in what an undo brings back", async () => {
    const course = await addCourse(server);
    const { id } = await course.assign();
    const list = (row: string) =>
      course.call('POST', '/roster', { text: `Name,Email,Username\n${row}\nPat Peer,pat@uni.example,pp` });
    await list('Wren Maiden,wren@uni.example,wr');
    const [, place, peerPlace] = await course.call('GET', '/people');
    const [student, peer] = [await server.addUser(), await server.addUser()];
    await student.post((await course.call('POST', `/people/${place.id}/invitation`)).link);
    await peer.post('/join', { joinCode: course.joinCode });
    const joined = (await course.call('GET', '/people')).at(-1);
    const override = (memberId: number, comment: string) =>
      course.call('PUT', `/assignments/${id}/students/${memberId}/overrides/${slug}`, { score: 40, comment });
    await override(peerPlace.id, 'Copied from Wren Maiden, wren@uni.example.');
    await list('Wren Wed,wren.w@uni.example,wr');
    await override(joined.id, 'Helped wren.w@uni.example and Wren Wed (twice).');
    await course.call('POST', '/matches', { memberId: joined.id, placeId: peerPlace.id });

    await succeeded(erase(student));
    expect(await rowsWith(/wren/i)).toEqual([]);
    const { events } = await course.call('GET', '/log');
    expect(events.filter(({ action }: { action: string }) => action === 'override.set')).toMatchObject([
      { summary: expect.stringMatching(/40%. "Helped \[erased\] and \[erased\] \(twice\)."$/) },
      { summary: expect.stringMatching(/^Pat Peer .*40%. "Copied from \[erased\], \[erased\]."$/) },
    ]);
    await course.call('DELETE', `/matches/${peerPlace.id}`);
    expect(await server.store.read.override.findMany({ where: { memberId: peerPlace.id } })).toMatchObject([
      { score: 40, comment: 'Copied from [erased], [erased].' },
    ]);
  });

  test('finds an account by the address that it lost, since it may be the same person', async () => {
    const first = await server.addUser({ email: 'twice@example.edu' });
    const again = { name: 'Twice', email: first.user.email, takeAddress: true };
    const { user } = await succeeded(admin.api('POST', '/admin/users', again));
    expect(await succeeded(admin.api('GET', '/admin/users?q=twice@example.edu'))).toMatchObject([
      { id: first.user.id },
      { id: user.id },
    ]);
    expect((await admin.get(`/admin/users/${user.id}/erasure`)).text).toContain(
      `href="/admin/users/${first.user.id}/erasure"`,
    );
  });

  test("keeps an author's exercise private, and working in its course", async () => {
    const course = await addCourse(server);
    const author = course.instructor;
    const privateSlug = await course.addPrivateExercise();
    await course.assign({ exercises: [{ slug: privateSlug }] });
    await addDraft(author);
    const [student, successor] = [await course.enrol(), await course.enrol('instructor')];
    const { link } = await course.call('POST', `/people/${student.memberId}/password-link`);
    await succeeded(erase(author));

    expect(await rowsWith(new RegExp(`${author.user.email}|${author.user.name}\\b`))).toEqual([]);
    expect(await server.store.read.exerciseDraft.count()).toBe(0);
    expect((await server.stranger().get(link)).status).toBe(404);
    expect((await student.grade(privateSlug, solution)).result.score).toBe(100);
    expect((await successor.api('GET', `${course.path}/gradebook`)).json.rows).toMatchObject([
      { total: 100 },
    ]);
    expect((await (await server.addUser()).get(`/exercises/${privateSlug}`)).status).toBe(404);
    expect((await admin.api('POST', `/admin/users/${author.user.id}/password-link`)).status).toBe(404);
  });

  test('ends the work that is queued or being graded, and the queue goes on', async () => {
    const [student, other] = [await server.addUser(), await server.addUser()];
    await Promise.all(Array.from({ length: 20 }, (_, turn) => student.submit(slug, variant(solution, turn))));
    const waiting = await other.submit(slug, variant(solution, 99));
    await succeeded(erase(student));
    expect((await other.waitFor(waiting)).result.score).toBe(100);
    await closing(openCoordination(installation.location, server.store, openLog('warn')), ({ queue }) =>
      eventually(async () =>
        expect([await queue.depth('grade'), await queue.depth('explain')]).toEqual([0, 0]),
      ),
    );
    expect(await server.store.read.submission.count({ where: { userId: student.user.id } })).toBe(0);
  });
});
