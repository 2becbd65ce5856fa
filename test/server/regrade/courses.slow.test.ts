import { addCourse, hoursFromNow, succeeded } from '../../support/course.ts';
import { describeOnBothDatabases } from '../../support/databases.ts';
import { useSite } from '../coursework/site.ts';
import { answers, sourceOf } from '../coursework/two-versions.ts';

describeOnBothDatabases('regrading among courses', (databases) => {
  const site = useSite(databases);
  const percents = async (...courses) =>
    (await Promise.all(courses.map((course) => course.cell()))).map(({ percent }) => percent);
  const regradeAs = (user, slug: string, body: object = {}, rest = '') =>
    user.api('POST', `/exercises/${slug}/regrades${rest}`, body);

  test('one that is limited to a course changes no other, even for a submission that both count', async () => {
    const [student, { slug, publish }] = [await site.server.addUser(), await site.addExercise()];
    const [a, b] = [await site.setFor(student, slug), await site.setFor(student, slug)];
    const { id } = await student.grade(slug, answers.falls);
    await student.handIn(slug, answers.falls, null);
    await publish();
    const { stdout } = await site.server.command('regrade', slug, '--course', a.code.toLowerCase());
    expect(stdout).toMatch(new RegExp(`${a.code}:\\ndown .* submission ${id}[^]*1 submission: 0 up, 1 down`));
    expect(await percents(a, b)).toEqual([60, 100]);
    expect([
      (await a.instructor.waitFor(id)).result.score,
      (await b.instructor.waitFor(id)).result.score,
    ]).toEqual([60, 100]);
    expect((await b.call('GET', '/log')).events[0].action).toBe('assignment.create');
    expect((await regradeAs(b.instructor, slug, { course: a.code })).status).toBe(404);
    expect((await regradeAs(b.instructor, slug, { course: b.code }, '/undo')).status).toBe(409);

    const [notice, ...others] = await succeeded(student.api('GET', '/notices'));
    expect([notice, others]).toMatchObject([
      { submission: id, assignment: a.assignment.id, oldScore: 100, newScore: 60 },
      [],
    ]);
    expect((await student.get(a.path)).text).toContain('from 100% to 60%');
    expect((await student.get(b.path)).text).not.toContain('from 100% to 60%');
    await student.post('/notices/dismiss', { ids: String(notice.id), next: a.path });
    await succeeded(regradeAs(a.instructor, slug, { course: a.code }, '/undo'));
    expect(await percents(a, b)).toEqual([100, 100]);
    expect(await succeeded(student.api('GET', '/notices'))).toMatchObject([{ oldScore: 60, newScore: 100 }]);
  });

  test('one of everything skips an archived course, reports by course, and tells nobody a withheld score', async () => {
    const [student, admin, { slug, publish }] = [
      await site.server.addUser(),
      await site.server.addUser({ role: 'admin' }),
      await site.addExercise(),
    ];
    await student.grade(slug, answers.rises);
    const [old, exam] = [
      await site.setFor(student, slug),
      await site.setFor(student, slug, { feedback: 'examples-only' }),
    ];
    for (const { assignment } of [old, exam]) await student.handIn(slug, answers.falls, assignment.id);
    await old.call('POST', '/archive', { archived: true });
    await publish();
    expect(await succeeded(regradeAs(admin, slug))).toMatchObject({
      total: 2,
      courses: [
        { course: exam.code, total: 1, down: 1 },
        { course: null, total: 1, up: 1 },
      ],
      skipped: [{ course: old.code, reason: 'archived', submissions: 1 }],
      changed: [{ courses: [exam.code] }, { courses: [] }],
    });
    expect(await percents(old, exam)).toEqual([100, 60]);
    expect((await regradeAs(admin, slug, { course: old.code })).status).toBe(403);
    expect(await succeeded(student.api('GET', '/notices'))).toMatchObject([{ assignment: null }]);

    await exam.call('POST', '/archive', { archived: true });
    await succeeded(regradeAs(admin, slug, {}, '/undo'));
    expect(await percents(old, exam)).toEqual([100, 60]);
  });

  test('an upgrade leaves an opened assignment its tests until its instructor takes the new ones, after a preview', async () => {
    const [student, admin, { slug, upgrade }] = [
      await site.server.addUser(),
      await site.server.addUser({ role: 'admin' }),
      await site.addExercise(),
    ];
    const [opened, future] = [
      await site.setFor(student, slug, { scoring: 'last' }),
      await site.setFor(student, slug, { opensAt: hoursFromNow(5) }),
    ];
    await upgrade();
    await future.change({ opensAt: hoursFromNow(-1) });
    await student.grade(slug, answers.falls);
    expect(await percents(opened, future)).toEqual([100, 60]);
    expect((await succeeded(regradeAs(admin, slug))).skipped).toEqual([
      { course: opened.code, reason: 'keeps-version', submissions: 1 },
    ]);

    await opened.change({ exercises: [{ slug: 'list-reverse' }] });
    await opened.change({});
    const path = `${opened.assignment.path}/exercises/${slug}`;
    expect((await opened.instructor.get(opened.assignment.path)).text).toMatch(
      new RegExp(`newer version[^]*${path}/regrade`),
    );
    const { text } = await opened.instructor.get(`${path}/regrade`);
    expect(text).toContain('100/100 → 60/100');
    expect(await percents(opened)).toEqual([100]);
    await opened.instructor.post(`${path}/regrade`, {
      version: /name="version" value="(\w+)"/.exec(text)[1],
    });
    expect(await percents(opened)).toEqual([60]);
    const score = async () => (await student.handIn(slug, answers.rises, opened.assignment.id)).result.score;
    expect(await score()).toBe(100);
    await succeeded(regradeAs(opened.instructor, slug, { course: opened.code }, '/undo'));
    expect(await score()).toBe(60);
  });

  test.each([
    [
      'leaves the course',
      (course, { memberId }) => course.call('PATCH', `/people/${memberId}`, { removed: true }),
    ],
    [
      'becomes its assistant',
      (course, { memberId }) => course.call('PATCH', `/people/${memberId}`, { role: 'assistant' }),
    ],
    [
      'stops being an instructor',
      async (_, { user }) =>
        (await site.server.addUser({ role: 'admin' })).api('PUT', `/admin/users/${user.id}/role`, {
          role: 'student',
        }),
    ],
  ])(
    'an author who %s changes none of its tests or grades, and its instructors keep the exercise',
    async (_, leave) => {
      const [student, given] = [await site.server.addUser(), await addCourse(site.server)];
      const author = await given.enrol('instructor', await site.server.addUser({ role: 'instructor' }));
      const { slug, name } = await site.addExercise(author);
      await succeeded(
        author.api('POST', `${given.path}/assignments`, {
          title: 'First',
          exercises: [{ slug }],
          opensAt: hoursFromNow(99),
        }),
      );
      const course = await site.setFor(student, slug, { scoring: 'last', dueAt: hoursFromNow(9) }, given);
      await student.grade(slug, answers.falls);
      expect((await course.instructor.api('POST', `/exercises/${slug}/draft`, {})).status).toBe(404);
      await leave(course, author);

      await author.api('POST', '/publications', { exercises: [sourceOf(name, 2)] });
      await regradeAs(author, slug);
      expect((await regradeAs(author, slug, { course: course.code })).status).toBe(404);
      expect((await student.grade(slug, answers.falls)).result.score).toBe(100);
      const next = await course.assign({ exercises: [{ slug }] });
      expect((await student.handIn(slug, answers.falls, next.id)).result.score).toBe(100);

      const draft = await succeeded(course.instructor.api('POST', `/exercises/${slug}/draft`, {}));
      expect(draft.files).toEqual(sourceOf(name, 1).files);
      // Practice never meets a version that was published for other courses.
      const { json } = await student.api('POST', `/exercises/${slug}/submissions`, {
        source: answers.falls,
        assignment: null,
      });
      expect(json.error ?? (await student.waitFor(json.id)).result.score).not.toBe(60);
      const { files } = sourceOf(name, 2, 'Kept by the course');
      await succeeded(
        course.instructor.api('POST', `/drafts/${draft.id}/revisions`, { revision: draft.revision, files }),
      );
      await succeeded(course.instructor.api('POST', `/drafts/${draft.id}/publications`, {}));
      await succeeded(regradeAs(course.instructor, slug));
      expect((await regradeAs(author, slug, {}, '/undo')).status).toBeGreaterThanOrEqual(400);
      expect(await percents(course)).toEqual([60]);
    },
  );
});
