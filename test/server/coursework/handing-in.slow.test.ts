import { addCourse, hoursFromNow, succeeded } from '../../support/course.ts';
import { describeOnBothDatabases } from '../../support/databases.ts';
import { addDraft } from '../../support/draft.ts';
import { useSite } from './site.ts';
import { answers } from './two-versions.ts';

const pastDue = { opensAt: hoursFromNow(-99), dueAt: hoursFromNow(-30) };

describeOnBothDatabases('handing in', (databases) => {
  const site = useSite(databases);
  const start = async () => ({ student: await site.server.addUser(), ...(await site.addExercise()) });
  const send = (student, slug: string, assignment?: unknown, headers = {}) =>
    student.api('POST', `/exercises/${slug}/submissions`, { source: answers.right, assignment }, headers);

  test('work on time for a later course is not late work for an earlier one', async () => {
    const { student, slug } = await start();
    const earlier = await site.setFor(student, slug, { scoring: 'last' });
    await student.grade(slug, answers.right);
    await earlier.change({ opensAt: hoursFromNow(-1), dueAt: new Date().toISOString(), latePenalty: 100 });
    const later = await site.setFor(student, slug, { dueAt: hoursFromNow(9) });
    const { assignments } = await student.grade(slug, answers.right);
    expect(assignments).toEqual([
      { id: later.assignment.id, title: later.assignment.title, course: later.code },
    ]);
    expect([await earlier.cell(), await later.cell()]).toMatchObject([
      { percent: 100, attempts: 1 },
      { percent: 100, attempts: 1 },
    ]);
  });

  test.each([
    [{ scoring: 'last' }, { percent: null, attempts: 0 }],
    [{ maxAttempts: 1 }, { percent: null, attempts: 0 }],
    [{ feedback: 'no-hints' }, { percent: null, attempts: 0 }],
    [{}, { percent: 100, attempts: 1 }],
  ])('an extension takes in practice only where it can do no harm: %j', async (rules, cell) => {
    const { student, slug } = await start();
    const course = await site.setFor(student, slug, { ...pastDue, lateDays: 0, ...rules });
    await course.inAssignment('POST', '/release', { released: true });
    expect((await student.get(`/exercises/${slug}`)).text).toContain('This is practice.');
    await student.grade(slug, answers.right);
    await course.forStudent('PUT', '/extension', { dueAt: hoursFromNow(9) });
    expect(await course.cell()).toMatchObject(cell);
  });

  test('a late join and an opening in the past take in practice, but never what was practised by choice', async () => {
    const { student, slug } = await start();
    const joining = await addCourse(site.server);
    await joining.assign({ exercises: [{ slug }] });
    await student.grade(slug, answers.rises);
    const backdated = await site.setFor(student, slug, { opensAt: hoursFromNow(-1) });
    await succeeded(student.api('POST', '/join', { joinCode: joining.joinCode }));
    expect((await joining.call('GET', '/gradebook')).rows[0].total).toBe(60);
    await student.handIn(slug, answers.right, null);
    await backdated.change({ title: 'Renamed', opensAt: hoursFromNow(-2) });
    expect(await backdated.cell()).toMatchObject({ percent: 60, attempts: 1 });
  });

  test('staff count a practice submission, which is logged, and can read it only while it counts', async () => {
    const { student, slug, publish } = await start();
    const { id } = await student.grade(slug, answers.rises);
    await publish();
    const course = await site.setFor(student, slug, { maxAttempts: 1, scoring: 'last' });
    const handedIn = await student.grade(slug, answers.wrong);
    const read = async () => (await course.instructor.api('GET', `/submissions/${id}`)).status;
    expect(await course.forStudent('GET', '/practice')).toEqual([
      { id, exercise: slug, storedAt: expect.any(String) },
    ]);
    expect(await read()).toBe(404);
    await expect(course.forStudent('POST', `/practice/${handedIn.id}`, { counted: false })).rejects.toThrow(
      '404',
    );

    await course.forStudent('POST', `/practice/${id}`, { counted: true });
    // 60 as practice, and 100 by the assignment's own tests.
    expect([await course.cell(), await read()]).toMatchObject([{ percent: 100, attempts: 1 }, 200]);
    expect((await course.call('GET', '/log')).events[0]).toMatchObject({
      action: 'submission.count',
      summary: expect.stringContaining(`submission ${id}`),
    });
    await course.forStudent('POST', `/practice/${id}`, { counted: false });
    expect([await course.cell(), await read()]).toMatchObject([{ percent: 0 }, 404]);
  });

  test('staff read the work that was handed to their course, and a course that dropped a student withholds only its own', async () => {
    const { student, slug } = await start();
    const exam = await site.setFor(student, slug, { feedback: 'examples-only' });
    const homework = await site.setFor(student, slug);
    const assistant = await homework.enrol('assistant');
    const [secret, open] = [
      await student.handIn(slug, answers.rises, exam.assignment.id),
      await student.handIn(slug, answers.rises, homework.assignment.id),
    ];
    for (const path of [
      `/submissions/${secret.id}`,
      `/submissions/${secret.id}/source`,
      `/submissions/${secret.id}?assignment=${homework.assignment.id}`,
    ]) {
      expect((await assistant.api('GET', path)).status).toBe(404);
    }
    expect((await assistant.waitFor(open.id)).result.score).toBe(60);
    await exam.call('PATCH', `/people/${exam.memberId}`, { removed: true });
    expect((await student.waitFor(secret.id)).result.withheld).toBe(true);
    expect((await student.waitFor(open.id)).result).toMatchObject({ verdict: 'wrong-answer', score: 60 });
    expect((await succeeded(student.api('GET', `${homework.path}/grades`)))[0].points).toBe(60);
  });

  test("the work of a deleted assignment stays its course's, and no other's", async () => {
    const { student, slug } = await start();
    const course = await site.setFor(student, slug);
    const { id } = await student.grade(slug, answers.right);
    await course.inAssignment('DELETE', '');
    expect((await course.instructor.waitFor(id)).result.score).toBe(100);
    const other = await site.setFor(student, slug, { opensAt: hoursFromNow(-1) });
    expect([await other.cell(), await other.forStudent('GET', '/practice')]).toMatchObject([
      { percent: null },
      [],
    ]);
    await course.assign({ exercises: [{ slug }], opensAt: hoursFromNow(-1) });
    expect(await course.cell()).toMatchObject({ percent: 100 });
  });

  test('practice that was taken in stops counting when the assignment becomes an exam', async () => {
    const { student, slug } = await start();
    await student.grade(slug, answers.right);
    const course = await site.setFor(student, slug, { opensAt: hoursFromNow(-1) });
    expect(await course.cell()).toMatchObject({ percent: 100 });
    await course.change({ maxAttempts: 1 });
    expect(await course.cell()).toMatchObject({ percent: null });
  });

  test("a finished assignment's address is no way round a later exam", async () => {
    const [student, old] = [await site.server.addUser(), await addCourse(site.server)];
    const { slug } = await site.addExercise(old.instructor);
    const homework = await site.setFor(student, slug, { ...pastDue, lateDays: 0 }, old);
    await homework.inAssignment('POST', '/release', { released: true });
    const exam = await old.assign({
      exercises: [{ slug }],
      opensAt: hoursFromNow(1),
      feedback: 'examples-only',
    });
    const query = `?assignment=${homework.assignment.id}`;
    expect((await student.get(`/exercises/${slug}${query}`)).status).toBe(403);
    await old.call('PUT', `/assignments/${exam.id}`, { ...exam, path: undefined, opensAt: hoursFromNow(-1) });
    const run = (input: string) =>
      student.post(`/exercises/${slug}/run${query}`, { source: answers.wrong, on: 'input', input });
    expect([(await run('n = 1')).status, (await run('n = 7')).status]).toEqual([200, 403]);
  });

  test('a named assignment takes the work or says why not', async () => {
    const { student, slug } = await start();
    const closed = await site.setFor(student, slug, { ...pastDue, lateDays: 0 });
    const upcoming = await site.setFor(student, slug, { opensAt: hoursFromNow(1), title: 'Surprise quiz' });
    const exam = await site.setFor(student, slug, { maxAttempts: 1 });
    const others = await site.setFor(await site.server.addUser(), slug);
    const key = { 'idempotency-key': 'one' };
    const outcomes = [
      await send(student, slug, closed.assignment.id),
      await send(student, slug, upcoming.assignment.id),
      await send(student, slug, others.assignment.id),
      await send(exam.instructor, slug, exam.assignment.id),
      await send(student, slug, null),
      await send(student, slug, 'exam'),
      await send(student, slug, exam.assignment.id, key),
      await send(student, slug, closed.assignment.id, key),
      await send(student, slug, exam.assignment.id),
    ];
    expect(outcomes.map(({ status, json }) => `${status} ${json.error}`)).toEqual(
      [
        /403 .* closed on/,
        /403 This exercise is part of an assignment which opens on/,
        /404/,
        /403 Only students/,
        /403/,
        /400 The assignment must be/,
        /202/,
        /422/,
        /403 You have used your one attempt/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test("each assignment's workspace says what Submit counts for, and keeps its own code", async () => {
    const { student, slug } = await start();
    const one = await site.setFor(student, slug, { dueAt: hoursFromNow(9), latePenalty: 15, lateDays: 2 });
    const other = await site.setFor(student, slug, { dueAt: hoursFromNow(9), lateDays: 0 });
    const [path, otherPath] = [one, other].map(
      ({ assignment }) => `/exercises/${slug}?assignment=${assignment.id}`,
    );
    await student.post(path.replace('?', '/submissions?'), { source: `${answers.right}// mine` });
    const [page, otherPage] = [(await student.get(path)).text, (await student.get(otherPath)).text];
    expect(page).toMatch(
      new RegExp(`Submit counts for .*${one.assignment.title}.*loses 15% of its score a day[^]*// mine`),
    );
    expect(otherPage).toContain('Late work is not accepted');
    expect(otherPage).not.toMatch(new RegExp(`// mine|${one.code}:`));
    expect([await one.cell(), await other.cell()]).toMatchObject([{ attempts: 1 }, { attempts: 0 }]);
  });

  test('a release shows nothing new to a student whose extension is still running', async () => {
    const { student, slug } = await start();
    const course = await site.setFor(student, slug, { ...pastDue, lateDays: 0, feedback: 'examples-only' });
    await course.forStudent('PUT', '/extension', { dueAt: hoursFromNow(9) });
    const { id } = await student.grade(slug, answers.rises);
    await course.inAssignment('POST', '/release', { released: true });
    expect((await student.waitFor(id)).result.withheld).toBe(true);
    expect((await succeeded(student.api('GET', `${course.path}/grades`)))[0]).toMatchObject({
      withheld: true,
      points: null,
    });
    await course.forStudent('PUT', '/extension', { dueAt: new Date().toISOString() });
    expect((await student.waitFor(id)).result).toMatchObject({ verdict: 'wrong-answer', score: 60 });
  });

  test('a checker that throws on a hidden case uses an attempt, shows nothing while withheld, and exports as no grade', async () => {
    const { student, slug } = await start();
    const course = await site.setFor(student, slug, {
      ...pastDue,
      maxAttempts: 2,
      feedback: 'examples-only',
      title: 'Exam',
    });
    await course.call('POST', '/people', { name: 'Unclaimed Sample', email: 'unclaimed@example.edu' });
    await (
      await course.enrol('student', await site.server.addUser({ name: 'Zero Sample' }))
    ).grade(slug, answers.wrong);
    const poisoned = await student.grade(slug, answers.poison);
    expect(await course.cell()).toMatchObject({ percent: null, attempts: 1, faulted: true });
    const { rows } = await course.call('GET', '/gradebook');
    expect(rows.map(({ grades }) => grades[0].unknown)).toEqual(['fault', 'unclaimed', null]);
    for (const format of ['plain', 'canvas', 'moodle']) {
      const lines = (await course.instructor.get(`${course.path}/export?format=${format}`)).text
        .trim()
        .split('\r\n');
      expect(lines.slice(-3).map((line) => line.split(',').at(-1))).toEqual(['', '', '0']);
    }
    expect((await course.instructor.get(`${course.path}/gradebook`)).text).toMatch(
      /Exports leave it empty[^]*not graded/,
    );

    const honest = await student.grade(slug, answers.right);
    expect(poisoned.result).toEqual(honest.result);
    const [{ exercises }] = await succeeded(student.api('GET', `${course.path}/grades`));
    expect(exercises[0].submissions.map(({ standing }) => standing)).toEqual(['scored', 'scored']);
    const { submissions } = await succeeded(student.api('GET', '/submissions'));
    expect(submissions.map(({ state }) => state)).toEqual(['withheld', 'withheld']);
    expect((await send(student, slug)).status).toBe(403);
  });

  test('an assigned private copy hides its public twin from that course alone, under whatever name', async () => {
    const { student, slug } = await start();
    const course = await addCourse(site.server);
    const draft = await addDraft(course.instructor, { copyOf: slug });
    await draft.edit({ 'exercise.ts': draft.files['exercise.ts'].replace('Doubling', 'Exam') });
    const copy = await draft.publish();
    const exam = await site.setFor(student, copy.slug, { ...pastDue, lateDays: 0 }, course);
    const sees = async (user) => [
      (await user.get(`/exercises/${slug}`)).status,
      (await send(user, slug)).status,
      (await user.api('GET', '/exercises')).text.includes(`"${slug}"`),
    ];
    expect(await sees(student)).toEqual([404, 404, false]);
    expect(await sees(await site.server.addUser())).toEqual([200, 202, true]);
    await exam.inAssignment('POST', '/release', { released: true });
    expect(await sees(student)).toEqual([200, 202, true]);
  });
});
