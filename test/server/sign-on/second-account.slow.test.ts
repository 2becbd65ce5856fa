import { zipBytes } from '../../grader/batch/sample-files.ts';
import { addCourse, hoursFromNow, secretOf, succeeded, type TestCourse } from '../../support/course.ts';
import { describeOnBothDatabases } from '../../support/databases.ts';
import {
  codesOf,
  startProvider,
  startSignOnServer,
  type SignOnServer,
  type TestProvider,
} from '../../support/sign-on.ts';
import { follow, useCampuses } from '../lti/campus.ts';

describeOnBothDatabases('someone who has an account, and signs on before joining', (databases) => {
  let provider: TestProvider;
  let server: SignOnServer;
  const openCampus = useCampuses(() => server);

  beforeAll(async () => {
    provider = await startProvider();
    server = await startSignOnServer(provider, (await databases.create()).env);
  });
  afterAll(() => Promise.all([server.close(), provider.stop()]));

  const list = (course: TestCourse, { email }) =>
    course.call('POST', '/people', { name: 'Listed Sample', email });
  const placesOf = ({ user }) =>
    server.store.read.member.findMany({ where: { userId: user.id }, orderBy: { courseId: 'asc' } });
  const joinByCode = (client, { joinCode }: TestCourse) => client.post('/join', { joinCode });

  async function twoAccounts() {
    const person = provider.addPerson();
    const [first, second] = [await server.addUser(), await server.signOn(person)];
    return { person, first, second, join: async () => (await server.join(first, person)).answer };
  }

  test('keeps the courses of both, however they came, and nothing is left of the second', async () => {
    const { person, first, second, join } = await twoAccounts();
    const courses = await Promise.all([1, 2, 3, 4, 5].map(() => addCourse(server)));
    const [listed, invited, byCode, listedAndByCode, firstIsListed] = courses;
    await list(listed, person);
    const { id } = await list(invited, { email: 'another@example.org' });
    await second.post(
      `/invitations/${secretOf((await invited.call('POST', `/people/${id}/invitation`)).link)}`,
    );
    await joinByCode(second, byCode);
    await joinByCode(first, listedAndByCode);
    await list(listedAndByCode, person);
    await firstIsListed.enrol('student', first);
    await joinByCode(second, firstIsListed);

    expect((await join()).status).toBe(303);
    expect((await codesOf(first)).sort()).toEqual(courses.map(({ code }) => code).sort());
    for (const course of courses) expect(await course.call('GET', '/people')).toHaveLength(2);
    expect((await placesOf(first)).filter(({ fromRoster }) => !fromRoster)).toMatchObject([
      { email: first.user.email },
    ]);
    expect((await server.signOn(person)).user.id).toBe(first.user.id);
    expect(await server.store.read.user.count({ where: { id: second.user.id } })).toBe(0);
    expect(await server.store.read.courseEvent.count({ where: { actorId: second.user.id } })).toBe(0);
  });

  test('stays removed where the second was, and a place that came over can still be freed', async () => {
    const { person, first, second, join } = await twoAccounts();
    const [removed, matched] = [await addCourse(server), await addCourse(server)];
    await removed.call('PATCH', `/people/${(await list(removed, person)).id}`, { removed: true });
    await joinByCode(second, matched);
    const place = await list(matched, person);
    await join();
    await matched.call('PATCH', `/people/${place.id}`, { claimed: false });
    expect(await placesOf(first)).toMatchObject([
      { removedAt: expect.any(Date) },
      { fromRoster: false, removedAt: null },
    ]);
  });

  test('keeps its drafts, and the work that staff loaded', async () => {
    const { person, first, second, join } = await twoAccounts();
    const course = await addCourse(server);
    await list(course, person);
    const assignment = await course.assign({ opensAt: hoursFromNow(-1) });
    const content = await zipBytes({ [`${person.email}.ts`]: '// Loaded work' });
    await succeeded(
      course.instructor.upload(`/api/v1${assignment.path}/load`, { name: 'work.zip', content }),
    );
    const [one, two] = await server.store.read.exercise.findMany({ take: 2, orderBy: { id: 'asc' } });
    await server.store.write(async (tx) => {
      const draft = ({ user }, { id }, source) => ({ userId: user.id, exerciseId: id, source });
      await tx.codeDraft.createMany({
        data: [draft(first, one, 'own'), draft(second, one, 'rival'), draft(second, two, 'brought')],
      });
      await tx.assignmentDraft.create({
        data: { ...draft(second, one, 'set'), assignmentId: assignment.id },
      });
    });
    await join();
    expect(
      await server.store.read.user.findUnique({
        where: { id: first.user.id },
        include: {
          codeDrafts: { orderBy: { exerciseId: 'asc' } },
          assignmentDrafts: true,
          submissions: true,
        },
      }),
    ).toMatchObject({
      codeDrafts: [{ source: 'own' }, { source: 'brought' }],
      assignmentDrafts: [{ source: 'set' }],
      submissions: [{ loadedForId: expect.any(Number) }],
    });
  });

  test.each(['a submission', 'an extension that would be lost'])('cannot join over %s', async (what) => {
    const { person, first, second, join } = await twoAccounts();
    const course = await addCourse(server);
    await course.enrol('student', first);
    await joinByCode(second, course);
    if (what === 'a submission') {
      await second.post('/exercises/closest-value/submissions', { source: '// Sample work' });
    } else {
      const [{ id: memberId }] = await placesOf(second);
      const { id: assignmentId } = await course.assign();
      await server.store.write((tx) => tx.extension.create({ data: { memberId, assignmentId } }));
    }
    expect((await join()).text).toContain('which is in use');
    expect(await codesOf(await server.signOn(person))).toEqual([course.code]);
    expect(await placesOf(second)).toHaveLength(1);
  });

  describe('beside a learning platform', () => {
    let campus, taught, link;
    beforeAll(async () => {
      campus = await openCampus();
      taught = await campus.connect();
      ({ link } = await taught.assign());
    });
    const visitOf = ({ email }) => ({
      course: taught.course,
      link,
      person: campus.platform.enrol(taught.course, 'Learner', { email }),
    });
    const idAfter = async (visit) =>
      (await (await campus.launch(visit)).client.get('/api/v1/account')).json.id;

    test('an account that a launch made is reached from there, and then opens both ways', async () => {
      const person = provider.addPerson({ email: 'launched@example.edu' });
      const visit = visitOf(person);
      const { client } = await campus.launch(visit);
      expect((await server.signOn(person)).answer.text).toContain('Open Treegrade from your course on');
      const { user } = await server.join(client, person);
      expect([(await server.signOn(person)).user.id, await idAfter(visit)]).toEqual([user.id, user.id]);
    });

    test('a launch can be finished by signing on, and follows that account into the first', async () => {
      const { person, first, join } = await twoAccounts();
      const visit = visitOf(person);
      const { client, path } = await campus.launch(visit);
      const { location } = await client.post(path, { account: 'other' });
      await server.finish(client, await client.get(location.replace('/sign-in', '/sign-on')), person);
      expect(client.answer.location).toContain(path);
      await follow(client, client.post(path, { account: 'this' }));
      await join();
      expect([await idAfter(visit), await codesOf(first)]).toEqual([first.user.id, [taught.code]]);
    });
  });
});
