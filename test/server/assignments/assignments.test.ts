import { readFileSync } from 'node:fs';
import { packagePath } from '../../../grader/parent/package-root.ts';
import { countGradings } from '../../../server/submissions/gradings.ts';
import { addCourse, hoursFromNow, succeeded } from '../../support/course.ts';
import { describeWithPostgresql, startCluster, type Cluster } from '../../support/postgresql.ts';
import { slug, solution as right } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

const wrong = readFileSync(packagePath('exercises', slug, 'mistakes/tie-goes-to-first.ts'), 'utf8');
let server: TestServer;

function useServer(settings: () => Promise<Record<string, string>>) {
  beforeAll(async () => {
    server = await startTestServer(await settings());
  });
  afterAll(() => server.close());
}

async function setUp(rules: object = {}) {
  const course = await addCourse(server);
  const student = await course.enrol();
  const assignment = await course.assign(rules);
  return {
    course,
    student,
    assignment,
    own: async () => (await succeeded(student.api('GET', `${course.path}/grades`)))[0],
    forStudent: (rest: string, body: object) =>
      course.call('PUT', `/assignments/${assignment.id}/students/${student.memberId}/${rest}`, body),
    send: (source: string) => student.api('POST', `/exercises/${slug}/submissions`, { source }),
  };
}

/** These run raw SQL or rest on locks, so both databases get them. */
function storageTests() {
  test('the limit on attempts holds when submissions come at once, by page and by API', async () => {
    const { student, send, forStudent } = await setUp({ maxAttempts: 3 });
    // On a busy machine a wait for the lock can run out, which is a 503 that stores nothing.
    async function statusOf(turn: number): Promise<number> {
      const source = `${right}//${turn}`;
      const { status } = await (turn % 2
        ? send(source)
        : student.post(`/exercises/${slug}/submissions`, { source }));
      return status === 503 ? statusOf(turn) : status;
    }
    const statuses = await Promise.all(Array.from({ length: 16 }, (_, turn) => statusOf(turn)));
    expect(statuses.filter((status) => status >= 400)).toEqual(Array(13).fill(403));
    expect(await server.store.read.submission.count({ where: { userId: student.user.id } })).toBe(3);

    const refused = await student.post(`/exercises/${slug}/submissions`, { source: 'const keptAsTyped = 1' });
    expect(refused.text).toMatch(/used all 3 attempts[^]*keptAsTyped/);
    await forStudent('extension', { extraAttempts: 1 });
    expect([(await send(right)).status, (await send(right)).status]).toEqual([202, 403]);
  });

  test('a late submission loses its penalty by the time it was stored, until an extension covers it', async () => {
    const rules = { opensAt: hoursFromNow(-99), dueAt: hoursFromNow(-30), latePenalty: 12.5, points: 20 };
    const { course, student, assignment, own, forStudent } = await setUp(rules);
    const { id } = await student.grade(slug, right);
    const { createdAt } = await server.store.read.submission.findUniqueOrThrow({ where: { id } });
    expect(await own()).toMatchObject({
      points: 15,
      exercises: [
        {
          submissions: [
            { id, storedAt: createdAt.toISOString(), score: 100, daysLate: 2, penalty: 25, counts: true },
          ],
        },
      ],
    });
    expect((await student.get(assignment.path)).text).toMatch(/15 \/ 20[^]*2 days, −25%/);
    expect((await course.call('GET', '/gradebook')).rows[0].grades).toMatchObject([
      { points: 15, cells: [{ late: true }] },
    ]);

    await forStudent('extension', { dueAt: hoursFromNow(1) });
    expect((await own()).points).toBe(20);
  });

  test("a grader's fault costs no attempt, and an override outlasts any new grading", async () => {
    const { student, own, send, forStudent } = await setUp({ maxAttempts: 1 });
    const { id } = await student.grade(slug, right, 'feedback');
    const { id: _, ...first } = await server.store.read.grading.findFirstOrThrow({
      where: { submissionId: id },
    });
    const gradeAgain = (verdict: string, score: number | null) =>
      server.store.write(async (tx) => {
        await countGradings(tx, [(await tx.grading.create({ data: { ...first, verdict, score } })).id]);
      });

    await gradeAgain('grader-error', null);
    expect((await own()).exercises).toMatchObject([
      { attemptsUsed: 0, submissions: [{ standing: 'faulted' }] },
    ]);
    expect([(await send(wrong)).status, (await send(wrong)).status]).toEqual([202, 403]);

    await forStudent(`overrides/${slug}`, { score: 12.5, comment: 'Copied' });
    await gradeAgain('accepted', 100);
    expect(await own()).toMatchObject({
      points: 12.5,
      exercises: [{ attemptsUsed: 1, override: { comment: 'Copied' } }],
    });
  });

  test("the class's mistakes count students, not submissions", async () => {
    const { course, student, assignment } = await setUp();
    const [second, outsider] = [await course.enrol(), await server.addUser()];
    await course.enrol();
    for (const source of [wrong, `${wrong}\n`, right]) await student.grade(slug, source, 'feedback');
    const { id } = await second.grade(slug, wrong, 'feedback');
    await outsider.grade(slug, wrong, 'feedback');

    const insights = await course.call('GET', `/assignments/${assignment.id}/exercises/${slug}`);
    expect(insights).toMatchObject({
      students: 3,
      graded: 2,
      mistakes: [
        { id: 'tie-goes-to-first', hint: expect.any(String), students: 2, still: [{ submissionId: id }] },
      ],
    });
    expect(insights.scores.at(-1)).toEqual({ label: '100', students: 1 });
    expect(insights.attempts.slice(0, 4).map((bar: { students: number }) => bar.students)).toEqual([
      1, 1, 0, 1,
    ]);
  });
}

describe('on SQLite', () => {
  useServer(async () => ({}));
  storageTests();

  test('before it opens, its exercise is shut to its students by every door, and to nobody else', async () => {
    const { course, student, assignment, own, send } = await setUp({ opensAt: hoursFromNow(1) });
    const answers = [
      await send(right),
      await student.get(`/exercises/${slug}`),
      await student.get(`/exercises/${slug}/standing`),
    ];
    for (const action of ['run', 'replay', 'draft', 'restore', 'submissions']) {
      answers.push(await student.post(`/exercises/${slug}/${action}`, { source: right, from: 'starter' }));
    }
    expect(answers.map(({ status }) => status)).toEqual(Array(8).fill(404));
    expect(answers[1]!.text).toContain('which opens on');
    for (const path of ['/exercises', course.path, assignment.path]) {
      expect((await student.get(path)).text).not.toContain(`/${slug}"`);
      expect((await student.api('GET', path)).text).not.toContain(`"${slug}"`);
    }
    expect(await own()).toBeUndefined();
    for (const path of [
      '/courses',
      course.path,
      assignment.path,
      `${course.path}/assignments`,
      `${course.path}/grades`,
      `/exercises/${slug}`,
      `/exercises/${slug}?assignment=${assignment.id}`,
    ]) {
      for (const { text } of [await student.get(path), await student.api('GET', path)])
        expect(text).not.toContain(assignment.title);
    }
    for (const other of [course.instructor, await server.addUser()]) {
      expect((await other.get(`/exercises/${slug}`)).status).toBe(200);
    }
  });

  test('with examples only, no page or route tells a right answer from a wrong one until the release', async () => {
    const { course, student, assignment, own, forStudent } = await setUp({ feedback: 'examples-only' });
    const passesExamples = await passingOnlyExamples();
    const { id } = await student.grade(slug, passesExamples.source, 'feedback');
    await forStudent(`overrides/${slug}`, { score: 77, comment: 'Seen only later' });

    expect((await student.waitFor(id)).result).toMatchObject({
      verdict: 'accepted',
      withheld: true,
      mistake: null,
      counterexample: null,
    });
    expect(await own()).toMatchObject({
      points: null,
      exercises: [
        { percent: null, override: null, submissions: [{ score: null, percent: null, counts: false }] },
      ],
    });
    const { json: listed } = await student.api('GET', '/exercises');
    expect(listed.find((each: { slug: string }) => each.slug === slug)).toMatchObject({
      status: 'submitted',
      bestScore: null,
    });
    for (const path of [
      '/submissions',
      `/submissions/${id}`,
      `/submissions/${id}/result`,
      `/exercises/${slug}/standing`,
      `/exercises/${slug}`,
      course.path,
      assignment.path,
    ]) {
      for (const { text } of [await student.get(path), await student.api('GET', path)]) {
        expect(text).not.toMatch(/wrong.answer|Seen only later/i);
      }
    }
    const typed = { source: right, on: 'input', input: 'root = [7, 7, 7]\ntarget = 99' };
    for (const action of ['run', 'replay']) {
      expect((await student.post(`/exercises/${slug}/${action}`, typed)).status).toBe(403);
    }
    expect((await course.instructor.waitFor(id)).result.score).toBe(passesExamples.score);

    await course.call('PATCH', `/people/${student.memberId}`, { removed: true });
    expect((await student.waitFor(id)).result.withheld).toBe(true);
    await course.call('PATCH', `/people/${student.memberId}`, { removed: false });
    await course.call('POST', `/assignments/${assignment.id}/release`, { released: true });
    expect((await student.waitFor(id)).result).toMatchObject({
      verdict: 'wrong-answer',
      score: passesExamples.score,
    });
    expect((await own()).points).toBe(77);
  });

  async function passingOnlyExamples() {
    const source = `${right.replaceAll('closestValue', 'honest')}
      function closestValue(root, target) { return Math.abs(target) > 50 ? 12345 : honest(root, target); }`;
    const { result } = await (await server.addUser()).grade(slug, source);
    expect([result.groups[0].verdict, result.verdict]).toEqual(['accepted', 'wrong-answer']);
    return { source, score: result.score };
  }

  test('with no hints, the student keeps the counterexample, and staff see the mistake and the hidden case', async () => {
    const { course, student } = await setUp({ feedback: 'no-hints' });
    const { id, result } = await student.grade(slug, wrong, 'feedback');
    expect(result).toMatchObject({ mistake: null, counterexample: { input: expect.any(Array) } });
    const hiddenFailures = (seen: typeof result) =>
      seen.groups.filter((group: typeof result) => group.hidden && group.failure);
    const asStaff = (await (await course.enrol('assistant')).waitFor(id)).result;
    expect(asStaff.mistake.id).toBe('tie-goes-to-first');
    expect(hiddenFailures(asStaff)).not.toEqual([]);
    expect(hiddenFailures(result)).toEqual([]);
  });

  test('once closed it takes nothing, and once released too it is practice that changes no grade', async () => {
    const { course, student, assignment, own, send } = await setUp({
      opensAt: hoursFromNow(-9),
      dueAt: hoursFromNow(-1),
      lateDays: 0,
    });
    expect(await send(right)).toMatchObject({
      status: 403,
      json: { error: expect.stringContaining('closed on') },
    });
    await course.call('POST', `/assignments/${assignment.id}/release`, { released: true });
    await student.grade(slug, right);
    expect(await own()).toMatchObject({
      points: 0,
      exercises: [{ submissions: [] }],
    });
  });

  test('putting off the opening discards no work, and dropping an exercise discards no override', async () => {
    const { course, student, assignment, forStudent } = await setUp();
    await student.grade(slug, right);
    const { path, ...rules } = assignment;
    await succeeded(course.instructor.api('PUT', path, { ...rules, opensAt: hoursFromNow(5) }));
    expect((await course.call('GET', '/gradebook')).rows[0].total).toBe(100);

    await forStudent(`overrides/${slug}`, { score: 50, comment: 'Half' });
    const { status, json } = await course.instructor.api('PUT', path, {
      ...rules,
      exercises: [{ slug: 'list-reverse' }],
    });
    expect([status, json.error]).toEqual([409, expect.stringContaining('has overrides')]);
  });

  test("a private exercise is open to its course alone, and staff see only their own course's work", async () => {
    const [course, other] = [await addCourse(server), await addCourse(server)];
    const student = await other.enrol('student', await course.enrol());
    const own = await course.addPrivateExercise();
    expect((await student.get(`/exercises/${own}`)).status).toBe(404);
    await course.assign({ exercises: [{ slug: own }] });
    const { id } = await student.grade(own, right);

    await expect(other.assign({ exercises: [{ slug: own }] })).rejects.toThrow(/no exercise/);
    expect((await other.instructor.api('GET', `/submissions/${id}`)).status).toBe(404);
    expect((await course.instructor.api('GET', `/submissions/${id}`)).status).toBe(200);
  });

  test('the gradebook weighs, searches, sorts, exports and logs', async () => {
    const course = await addCourse(server);
    const zoe = await course.enrol(
      'student',
      await server.addUser({ name: 'Zoë Sample', email: 'zoe@example.edu' }),
    );
    const al = await course.enrol(
      'student',
      await server.addUser({ name: '=Al Demo', email: 'al@example.edu' }),
    );
    const { id } = await course.assign({
      title: 'Week 1',
      points: 40,
      exercises: [{ slug, weight: 3 }, { slug: 'list-reverse' }],
    });
    await zoe.grade(slug, right);
    await course.call('PUT', `/assignments/${id}/students/${al.memberId}/overrides/list-reverse`, {
      score: 50,
      comment: 'On paper',
    });

    const totals = async (query: string) =>
      (await course.call('GET', `/gradebook?${query}`)).rows.map((row: { total: number }) => row.total);
    expect(await totals('sort=total&order=desc')).toEqual([30, 5]);
    expect(await totals(`sort=${id}:list-reverse&order=desc`)).toEqual([5, 30]);
    expect(await totals('q=ZOE')).toEqual([30]);

    const { text, headers } = await course.instructor.get(`${course.path}/export?format=moodle`);
    expect(headers.get('content-disposition')).toContain(`${course.code}-grades-moodle.csv`);
    expect(text.split('\r\n').slice(1, 3)).toEqual([
      "'=Al,Demo,,al@example.edu,5",
      'Zoë,Sample,,zoe@example.edu,30',
    ]);
    expect((await course.call('GET', '/log')).events[0]).toMatchObject({
      actor: expect.stringContaining(course.instructor.user.email),
      summary: expect.stringMatching(/Al Demo.*Week 1.*set to 50%.*On paper/),
    });
  });

  test.each([
    [{ exercises: [] }, 'Choose at least one exercise'],
    [{ 'weight:list-reverse': '0' }, 'A weight must be a number'],
    [{ dueAt: '2030-03-10T02:30' }, 'no 02:30 on 2030-03-10 in America/New_York'],
    [{ dueAt: '2020-01-01T10:00' }, 'must come after the opening time'],
    [{ dueAt: '', latePenalty: '5' }, 'needs a due time'],
    [{ maxAttempts: '1.5' }, 'must be a whole number'],
  ])('a bad assignment form names the cause and keeps what was typed: %j', async (mistake, message) => {
    const { instructor, path, call } = await addCourse(server);
    const form = {
      title: 'A <b>title',
      exercises: ['list-reverse'],
      dueAt: '2030-01-01T10:00',
      points: '37',
      scoring: 'last',
    };
    const { status, text } = await instructor.post(`${path}/assignments`, { ...form, ...mistake });
    expect(status).toBe(400);
    for (const kept of [message, 'value="A &lt;b&gt;title"', 'value="37"', 'value="last" selected'])
      expect(text).toContain(kept);
    expect(await call('GET', '/assignments')).toEqual([]);
  });

  test('a link can tick an exercise in the blank form', async () => {
    const { instructor, path } = await addCourse(server);
    const { text } = await instructor.get(`${path}/assignments/new?exercise=${slug}`);
    expect(text.match(/value="[^"]*" checked/g)).toEqual([`value="${slug}" checked`]);
  });

  test('a bad override or extension keeps what was typed', async () => {
    const { course, student, assignment } = await setUp({ dueAt: '2030-06-01T12:00' });
    const path = `${assignment.path}/students/${student.memberId}`;
    const override = await course.instructor.post(`${path}/overrides/${slug}`, {
      score: '220',
      comment: 'A long thought',
    });
    expect(override.text).toMatch(/from 0 to 200[^]*value="220"[^]*A long thought/);
    const extension = await course.instructor.post(`${path}/extension`, { dueAt: '2030-05-01T12:00' });
    expect(extension.text).toMatch(/must end after[^]*value="2030-05-01T12:00"/);
  });
});

describeWithPostgresql('on PostgreSQL', () => {
  let cluster: Cluster;
  // A zone far from UTC shows up any time that is read as local.
  useServer(async () => ({
    DATABASE_URL: await (cluster = await startCluster()).createDatabase(),
    TZ: 'Asia/Tokyo',
  }));
  afterAll(() => cluster.close());
  storageTests();
});
