import { zipBytes } from '../../grader/batch/sample-files.ts';
import { startProcess, type TreegradeProcess } from '../../support/command.ts';
import { hoursFromNow, secretOf, succeeded } from '../../support/course.ts';
import { describeOnBothDatabases } from '../../support/databases.ts';
import { eventually } from '../../support/eventually.ts';
import { useSite } from '../coursework/site.ts';
import { answers } from '../coursework/two-versions.ts';
import { expectGrade, useCampuses } from './campus.ts';
import type { Habits } from './platform/platform.ts';
import { shownGrade } from './platform/records.ts';

const inSeconds = (seconds: number) => new Date(Date.now() + seconds * 1000);

describeOnBothDatabases('grades for a platform', (databases) => {
  let secondWorker: TreegradeProcess | undefined;
  afterAll(() => secondWorker?.stop());
  const site = useSite(databases);
  const open = useCampuses(() => site.server);
  const usualHabits = databases.dialect === 'sqlite' ? 'Moodle' : 'Canvas';
  beforeAll(async () => {
    await open();
    if (databases.dialect === 'postgresql')
      secondWorker = await startProcess(['worker', '--port', '0'], site.server.env);
  });

  /** A linked assignment of 10 points on an exercise of its own, with one student who has opened it. */
  async function setUp(rules: object = {}, habits: Habits = usualHabits) {
    const exercise = await site.addExercise();
    const campus = await open(habits);
    const taught = await campus.connect();
    const { assignment, link, at } = await taught.assign({ exercises: [{ slug: exercise.slug }], ...rules });
    const student = await taught.admit(link);
    const { call } = taught;
    const statusOf = async ({ memberId }) =>
      (await call('GET', `/platform/grades/${assignment.id}`)).find((each) => each.memberId === memberId);
    return {
      ...campus,
      ...taught,
      exercise,
      assignment,
      link,
      at,
      student,
      handIn: (source: string, by = student) => by.handIn(exercise.slug, source, assignment.id),
      change: (changes: object) => call('PUT', at, Object.assign(assignment, changes)),
      override: (score: number, { memberId } = student) =>
        call('PUT', `${at}/students/${memberId}/overrides/${exercise.slug}`, { score, comment: 'Sample' }),
      expectGrade: (points: number | null, of: { person } = student) => expectGrade(link, of, points),
      expectStatus: (status: object, of: { memberId: number } = student) =>
        eventually(async () => expect(await statusOf(of)).toMatchObject(status)),
    };
  }

  test.concurrent.each(['Moodle', 'Canvas'] as const)(
    'each better submission goes to %s, and an override, and its removal',
    async (habits) => {
      const { handIn, expectGrade, expectStatus, override, call, at, student, exercise, link, settled } =
        await setUp({}, habits);
      await expectStatus({ state: 'held', reason: 'There is no grade yet.' });
      await handIn(answers.rises);
      await expectGrade(6);
      const { id } = await handIn(answers.right);
      await expectGrade(10);
      const { createdAt } = await site.server.store.read.submission.findUniqueOrThrow({ where: { id } });
      expect(link.scores.at(-1)!.submission).toEqual({ submittedAt: createdAt.toISOString() });
      await handIn(answers.wrong);
      await settled();
      expect(link.scores).toHaveLength(2);

      await override(25);
      await expectGrade(2.5);
      await call('DELETE', `${at}/students/${student.memberId}/overrides/${exercise.slug}`);
      await expectGrade(10);
      await expectStatus({ state: 'arrived', points: 10, reason: null });
    },
  );

  test.concurrent('a late rule, an extension and new points each change it', async () => {
    const { handIn, expectGrade, change, call, at, student, link } = await setUp({
      opensAt: hoursFromNow(-9),
    });
    await handIn(answers.right);
    await expectGrade(10);
    await change({ dueAt: hoursFromNow(-1), latePenalty: 20 });
    await expectGrade(8);
    await call('PUT', `${at}/students/${student.memberId}/extension`, { dueAt: hoursFromNow(1) });
    await expectGrade(10);
    await change({ points: 50 });
    await eventually(() => expect(link.scores.at(-1)).toMatchObject({ scoreGiven: 50, scoreMaximum: 50 }));
  });

  test.concurrent('a regrade changes it, and its undo changes it back', async () => {
    const { handIn, expectGrade, exercise, instructor, code } = await setUp();
    await handIn(answers.falls);
    await expectGrade(10);
    await exercise.upgrade();
    await succeeded(instructor.api('POST', `/exercises/${exercise.slug}/regrades`, { course: code }));
    await expectGrade(6);
    await succeeded(instructor.api('POST', `/exercises/${exercise.slug}/regrades/undo`, { course: code }));
    await expectGrade(10);
  });

  test.concurrent('a withheld grade waits for its release, and is taken back with it', async () => {
    const { handIn, override, expectGrade, expectStatus, call, at, link, settled } = await setUp({
      feedback: 'examples-only',
    });
    await handIn(answers.rises);
    await override(70);
    await call('POST', '/platform/send', {});
    await settled();
    expect(link.scores).toEqual([]);
    await expectStatus({ state: 'held', points: null, reason: expect.stringContaining('released') });
    await call('POST', `${at}/release`, { released: true });
    await expectGrade(7);
    await call('POST', `${at}/release`, { released: false });
    await expectGrade(null);
  });

  test.concurrent('a grade that is withdrawn while the platform stalls never gets there', async () => {
    const { platform, handIn, call, at, link, settled } = await setUp({
      feedback: 'examples-only',
    });
    await handIn(answers.right);
    const [asked, answer] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    platform.intercept = ({ body }) => {
      if (!body?.scope?.endsWith('/score')) return false;
      asked.resolve();
      return answer.promise;
    };
    await call('POST', `${at}/release`, { released: true });
    await asked.promise;
    await call('POST', `${at}/release`, { released: false });
    answer.resolve();
    await settled();
    expect(link.scores.filter((score) => 'scoreGiven' in score)).toEqual([]);
  });

  test.concurrent(
    'the clock alone releases it to a student with more time, and gives 0 for no work',
    async () => {
      const rules = { feedback: 'examples-only', opensAt: hoursFromNow(-9), dueAt: hoursFromNow(1) };
      const { handIn, admit, expectGrade, call, at, link, student, settled, code } = await setUp(rules);
      const [idle, onTime] = [await admit(link), await admit(link)];
      for (const each of [student, onTime]) await handIn(answers.right, each);
      await call('PUT', `${at}/students/${student.memberId}/extension`, { dueAt: hoursFromNow(2) });
      await call('POST', `${at}/release`, { released: true });
      await expectGrade(10, onTime);
      await settled();
      expect(link.scores).toHaveLength(1);

      // As if three hours had passed, with nothing else happening.
      await site.server.store.write(async (tx) => {
        const earlier = (time: Date | null) => new Date(Number(time) - 3 * 3_600_000);
        const { id, dueAt, courseId } = await tx.assignment.findFirstOrThrow({ where: { course: { code } } });
        const { gradesDueAt } = await tx.ltiCourse.findUniqueOrThrow({ where: { courseId } });
        expect(Number(gradesDueAt) - Number(dueAt)).toBeGreaterThan(0);
        expect(Number(gradesDueAt) - Number(dueAt)).toBeLessThanOrEqual(60_000);
        await tx.assignment.update({ where: { id }, data: { dueAt: earlier(dueAt) } });
        await tx.extension.updateMany({ where: { assignmentId: id }, data: { dueAt: inSeconds(-3600) } });
        await tx.ltiCourse.update({ where: { courseId }, data: { gradesDueAt: earlier(gradesDueAt) } });
      });
      await expectGrade(10);
      await expectGrade(0, idle);
    },
  );

  test.concurrent('whoever never came gets 0, unless their work may be elsewhere or was erased', async () => {
    const { platform, course, admin, link, student, exercise, call, ...steps } = await setUp({
      opensAt: hoursFromNow(-9),
    });
    const { fetchList, handIn, change, expectGrade, expectStatus, settled } = steps;
    const person = platform.enrol(course, 'Learner');
    await fetchList();
    const absent = { person, memberId: (await call('GET', '/people')).at(-1).id };
    const stray = await site.server.addUser();
    const { id } = await call('POST', '/people', { name: 'Old Place', email: stray.user.email });
    const invitation = await call('POST', `/people/${id}/invitation`);
    await succeeded(stray.api('POST', `/invitations/${secretOf(invitation.link)}`));
    await stray.handIn(exercise.slug, answers.right, steps.assignment.id);
    await handIn(answers.right);
    await change({ dueAt: new Date(Math.floor(Date.now() / 1000) * 1000 + 1001) });
    await expectStatus({ state: 'held', reason: expect.stringContaining('does not list') }, absent);
    await call('PATCH', `/people/${id}`, { removed: true });
    await expectGrade(0, absent);

    await expectGrade(10);
    await succeeded(
      admin.api('POST', `/admin/users/${student.user.id}/erasure`, { email: student.user.email }),
    );
    await fetchList();
    const again = { memberId: (await call('GET', '/people')).at(-1).id };
    await expectStatus({ state: 'held', reason: 'The student has not opened Treegrade yet.' }, again);
    await call('POST', '/platform/send', {});
    await settled();
    expect(shownGrade(link, student.person)).toBe(10);
  });

  test.concurrent(
    'loaded work gives a grade to somebody with no account, and is theirs once they come',
    async () => {
      const { platform, course, fetchList, instructor, path, at, expectGrade, admit, link, handIn } =
        await setUp({
          dueAt: hoursFromNow(5),
        });
      const person = platform.enrol(course, 'Learner');
      await fetchList();
      const zip = await zipBytes({ [`${person.email}.ts`]: answers.rises });
      const body = new FormData();
      body.append('file', new Blob([zip]), 'work.zip');
      const headers = { authorization: `Bearer ${instructor.token}` };
      await succeeded(instructor.request(`/api/v1${path}${at}/load`, { method: 'POST', body, headers }));
      await expectGrade(6, { person });

      const student = await admit(link, person);
      expect(await succeeded(student.api('GET', `${path}/grades`))).toMatchObject([{ points: 6 }]);
      await handIn(answers.right, student);
      await expectGrade(10, student);
    },
  );

  test.concurrent(
    'a platform that is down gets the newest value once it is up, and is not hammered',
    async () => {
      const { platform, handIn, override, admit, link, expectGrade, expectStatus } = await setUp();
      const other = await admit(link);
      const tries: number[] = [];
      platform.intercept = ({ path, socket }) => {
        if (!path.endsWith('/scores')) return false;
        tries.push(Date.now());
        return socket.destroy();
      };
      await handIn(answers.rises);
      await handIn(answers.rises, other);
      await expectStatus({ state: 'retrying', reason: expect.stringContaining('could not be reached') });
      await handIn(answers.right);
      await override(80);
      await eventually(() => expect(tries.length).toBeGreaterThan(1));
      expect(tries[1]! - tries[0]!).toBeGreaterThanOrEqual(2000);
      platform.intercept = undefined;
      await expectGrade(8);
      await expectGrade(6, other);
      expect(link.scores).toHaveLength(2);
    },
  );

  test.concurrent('a platform that asks for a pause gets it', async () => {
    const { platform, handIn, expectGrade, link } = await setUp();
    let askedAt = 0;
    platform.intercept = ({ path }, response) =>
      path.endsWith('/scores') &&
      !askedAt &&
      (askedAt = Date.now()) &&
      response.set('Retry-After', '4').sendStatus(429);
    await handIn(answers.right);
    await expectGrade(10);
    expect(link.scores[0]!.receivedAt - askedAt).toBeGreaterThanOrEqual(4000);
  });

  test.concurrent('a grade that is refused for good says why, and waits to be sent again', async () => {
    const { course, handIn, expectGrade, expectStatus, call, student, instructor, path, settled } =
      await setUp();
    course.isConcluded = true;
    await handIn(answers.right);
    await expectStatus({ state: 'refused', reason: expect.stringMatching(/answered 4\d\d.*not taken/) });
    await settled();
    expect((await instructor.get(`${path}/platform`)).text).toContain('The score was not taken.');
    expect((await instructor.get('/home')).text).toContain('1 grade did not arrive');
    course.isConcluded = false;
    expect(await call('POST', '/platform/send', { memberId: student.memberId })).toEqual({ queued: 1 });
    await expectGrade(10);
  });

  test.concurrent('nothing goes for a student who was dropped, until they are back', async () => {
    const { course, student, handIn, fetchList, change, settled, link, expectGrade } = await setUp({
      opensAt: hoursFromNow(-9),
    });
    await handIn(answers.right);
    await expectGrade(10);
    student.person.status = 'Inactive';
    await fetchList();
    await change({ dueAt: hoursFromNow(-1), latePenalty: 50 });
    await settled();
    expect(shownGrade(link, course.people.at(-1)!)).toBe(10);
    student.person.status = 'Active';
    await fetchList();
    await expectGrade(5);
  });

  test.concurrent(
    'an archived course still delivers what was waiting, and an erased student is sent nothing',
    async () => {
      const { platform, admit, link, handIn, call, admin, expectStatus, expectGrade, settled } =
        await setUp();
      const erased = await admit(link);
      platform.intercept = (_, response) => response.sendStatus(503);
      await handIn(answers.right);
      await handIn(answers.right, erased);
      await expectStatus({ state: 'retrying' }, erased);
      await call('POST', '/archive', { archived: true });
      await succeeded(
        admin.api('POST', `/admin/users/${erased.user.id}/erasure`, { email: erased.user.email }),
      );
      const where = { subject: erased.person.id };
      const { read } = site.server.store;
      expect([await read.ltiIdentity.count({ where }), await read.ltiMember.count({ where })]).toEqual([
        0, 0,
      ]);
      platform.intercept = undefined;
      await expectGrade(10);
      await settled();
      expect(link.scores).toHaveLength(1);
    },
  );

  test.concurrent('a link that nobody has opened gets the grades of work that was done here', async () => {
    const { call, addLink, fetchList, student, exercise } = await setUp();
    const second = await call('POST', '/assignments', {
      title: 'Second',
      exercises: [{ slug: exercise.slug }],
    });
    await student.handIn(exercise.slug, answers.rises, second.id);
    const link = await addLink(second.id);
    await fetchList();
    await expectGrade(link, student, 60);
  });

  test('a grade that was waiting when the server was killed arrives after it starts', async () => {
    const { platform, handIn, expectGrade, expectStatus } = await setUp();
    platform.intercept = (_, response) => response.sendStatus(500);
    await handIn(answers.right);
    await expectStatus({ state: 'retrying' });
    await site.server.restart('SIGKILL');
    platform.intercept = undefined;
    await expectGrade(10);
  });
});
