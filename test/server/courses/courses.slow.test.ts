import { hoursFromNow, secretOf, succeeded } from '../../support/course.ts';
import { useDatabases } from '../../support/databases.ts';
import { useSite } from '../coursework/site.ts';
import { answers } from '../coursework/two-versions.ts';

const databases = useDatabases('sqlite');

describe('a course', () => {
  const site = useSite(databases);

  async function start(rules: object = {}) {
    const [student, { slug }] = [await site.server.addUser(), await site.addExercise()];
    return { student, slug, course: await site.setFor(student, slug, rules) };
  }

  test('that is archived can be read, changes by no door, and restricts no practice', async () => {
    const { student, slug, course } = await start({ maxAttempts: 5 });
    await student.grade(slug, answers.rises);
    const { id: placeId } = await course.call('POST', '/people', {
      name: 'Late Sample',
      email: 'late@example.edu',
    });
    const { link } = await course.call('POST', `/people/${placeId}/invitation`);
    expect(await course.call('POST', '/archive', { archived: true })).toMatchObject({ archived: true });
    const before = await course.call('GET', '/gradebook');
    const stranger = await site.server.addUser();
    for (const change of [
      () => course.change({ points: 1 }),
      () => course.inAssignment('DELETE', ''),
      () => course.inAssignment('POST', '/release', { released: true }),
      () => course.forStudent('PUT', `/overrides/${slug}`, { score: 1, comment: 'Late' }),
      () => course.forStudent('PUT', '/extension', { extraAttempts: 1 }),
      () => course.call('PATCH', `/people/${course.memberId}`, { removed: true }),
      () => course.call('POST', '/roster', { text: 'Name,Email\nAl Demo,al@example.edu' }),
      () => succeeded(stranger.api('POST', '/join', { joinCode: course.joinCode })),
      () => succeeded(stranger.api('POST', `/invitations/${secretOf(link)}`)),
      () => student.submit(slug, answers.right, course.assignment.id),
    ]) {
      await expect(change()).rejects.toThrow(/403.*archived/);
    }
    expect((await student.grade(slug, answers.right)).assignments).toEqual([]);
    expect(await course.call('GET', '/gradebook')).toEqual(before);
    await course.call('POST', '/archive', { archived: false });
    await student.grade(slug, answers.right);
    expect(await course.cell()).toMatchObject({ percent: 100, attempts: 2 });
  });

  test("is copied to a new term by the course's clocks, with no students and nothing released", async () => {
    const rules = {
      opensAt: '2030-01-10T09:00',
      dueAt: '2030-01-17T23:59',
      sections: [{ section: 'Lab A', dueAt: '2030-01-18T12:00' }],
      description: 'Read first.',
      maxAttempts: 3,
    };
    const { course } = await start(rules);
    await course.enrol('assistant');
    await course.inAssignment('POST', '/release', { released: true });
    const copy = await course.call('POST', '/copy', { code: `${course.code}-next`, shiftDays: 182 });
    const read = (rest: string) => succeeded(course.instructor.api('GET', `/courses/${copy.code}${rest}`));
    expect(await read('/people')).toMatchObject([{ role: 'instructor' }]);
    expect(await read('/assignments')).toMatchObject([
      {
        ...rules,
        exercises: course.assignment.exercises,
        opensAt: '2030-07-11T13:00:00.000Z',
        dueAt: '2030-07-19T03:59:00.000Z',
        sections: [{ section: 'Lab A', dueAt: '2030-07-19T16:00:00.000Z' }],
        releasedAt: null,
      },
    ]);
    await expect(course.call('POST', '/copy', { code: copy.code, shiftDays: 0 })).rejects.toThrow(
      'already a course',
    );
  });

  test('gives a section its own due time, an override extra credit, and an assignment a description', async () => {
    const { student, slug, course } = await start({
      opensAt: hoursFromNow(-9),
      dueAt: hoursFromNow(-1),
      lateDays: 0,
      description: '**Bold** <script>x</script>',
    });
    await course.call('POST', '/roster', {
      text: `Name,Email,Section\n${student.user.name},${student.user.email},"Lab A, Lab B"`,
    });
    await expect(student.submit(slug, answers.right)).rejects.toThrow('closed on');
    await expect(course.change({ sections: [{ section: 'Lab 8', dueAt: hoursFromNow(5) }] })).rejects.toThrow(
      'No student is in a section',
    );
    await course.change({ sections: [{ section: 'Lab B', dueAt: hoursFromNow(5) }] });
    // A program that knows nothing of them leaves them as they are.
    await course.change({ sections: undefined, description: undefined, points: 50 });
    await student.grade(slug, answers.right);
    expect(await course.cell()).toMatchObject({ percent: 100, late: false });
    await course.forStudent('PUT', `/overrides/${slug}`, { score: 110, comment: 'Extra' });
    expect((await student.get(course.assignment.path)).text).toMatch(
      /<strong>Bold<\/strong> &lt;script&gt;[^]*55 \/ 50/,
    );
  });

  test("takes no late work by the form's default, and any by the API's", async () => {
    const { slug, course } = await start({ dueAt: hoursFromNow(9) });
    expect((await course.instructor.get(`${course.path}/assignments/new`)).text).not.toContain(
      'value="accepted" selected',
    );
    const form = { exercises: slug, lateWork: 'refused', latePenalty: '0', lateDays: '' };
    await course.instructor.post(`${course.path}/assignments`, {
      ...form,
      title: 'Due',
      dueAt: '2040-01-01T10:00',
    });
    await course.instructor.post(`${course.path}/assignments`, { ...form, title: 'Never due', dueAt: '' });
    expect((await course.call('GET', '/assignments')).map(({ lateDays }) => lateDays)).toEqual([
      null,
      0,
      null,
    ]);
  });

  describe('refuses a form that somebody changed meanwhile, keeps what was typed, and takes it the second time', () => {
    const seenIn = (text: string, action: string) =>
      new RegExp(`action="${action}"[^]*?name="seen" value="(\\w+)"`).exec(text)[1];
    const rules = { title: 'Week 1', opensAt: '2020-01-01T00:00', dueAt: '2040-01-01T10:00' };

    test.each([
      [
        'an assignment',
        ({ assignment }, slug) => [
          `${assignment.path}/edit`,
          assignment.path,
          { ...rules, exercises: slug, points: '37' },
        ],
        (course) => course.change({ dueAt: '2040-01-08T10:00' }),
        /8 Jan 2040[^]*value="37"/,
      ],
      [
        'an extension',
        ({ assignment, memberId }) => [
          `${assignment.path}/students/${memberId}`,
          `${assignment.path}/students/${memberId}/extension`,
          { dueAt: '2040-01-02T10:00' },
        ],
        (course) => course.forStudent('PUT', '/extension', { dueAt: '2040-01-08T10:00' }),
        /8 Jan 2040[^]*value="2040-01-02T10:00"/,
      ],
      [
        'an override',
        ({ assignment, memberId }, slug) => [
          `${assignment.path}/students/${memberId}`,
          `${assignment.path}/students/${memberId}/overrides/${slug}`,
          { score: '37', comment: 'Mine' },
        ],
        (course, slug) => course.forStudent('PUT', `/overrides/${slug}`, { score: 88, comment: 'Theirs' }),
        /88%[^]*value="37"/,
      ],
      [
        'the settings',
        ({ path }) => [`${path}/settings`, `${path}/settings`, { title: 'Mine', timeZone: 'UTC' }],
        (course) => course.call('PUT', '', { title: 'Theirs', timeZone: 'UTC' }),
        /Theirs[^]*value="Mine"/,
      ],
    ])('%s', async (_, formOf, changeMeanwhile, shown) => {
      const { slug, course } = await start(rules);
      const [page, action, fields] = formOf(course, slug);
      const seen = seenIn((await course.instructor.get(page)).text, action);
      await changeMeanwhile(course, slug);
      const log = await course.call('GET', '/log');
      const refused = await course.instructor.post(action, { ...fields, seen });
      expect(refused).toMatchObject({ status: 409, text: expect.stringMatching(shown) });
      expect(await course.call('GET', '/log')).toEqual(log);
      expect(
        (await course.instructor.post(action, { ...fields, seen: seenIn(refused.text, action) })).status,
      ).toBe(303);
    });

    test('and so does the API, given If-Match', async () => {
      const { course } = await start();
      const { json, headers } = await course.instructor.api('GET', course.assignment.path);
      const put = (points: number) =>
        course.instructor.api(
          'PUT',
          course.assignment.path,
          { ...json, points },
          { 'if-match': headers.get('etag') },
        );
      expect([(await put(1)).status, (await put(2)).status]).toEqual([200, 409]);
    });
  });
});
