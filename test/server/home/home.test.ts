import { readdirSync } from 'node:fs';
import { packagePath } from '../../../grader/parent/package-root.ts';
import { addCourse, hoursFromNow } from '../../support/course.ts';
import { slug, solution } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

const homeOf = async (client: SignedInClient) =>
  (await client.get('/home')).text
    .split('<main')[1]!
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

describe('Home', () => {
  test("lists a student's work of all courses by their own due time, with scores and attempts", async () => {
    const [first, second] = [await addCourse(server), await addCourse(server)];
    const student = await first.enrol();
    const { memberId } = student;
    await second.enrol('student', student);
    const extended = await first.assign({ title: 'Extended', dueAt: hoursFromNow(1) });
    await first.assign({ title: 'Undated' });
    await first.assign({
      title: 'Unopened',
      opensAt: hoursFromNow(5),
      exercises: [{ slug: 'list-reverse' }],
    });
    await first.assign({
      title: 'Overdue',
      opensAt: hoursFromNow(-9),
      dueAt: hoursFromNow(-1),
      maxAttempts: 2,
    });
    await first.assign({ title: 'Shut', opensAt: hoursFromNow(-9), dueAt: hoursFromNow(-2), lateDays: 0 });
    const soon = await second.assign({ title: 'Soon', dueAt: hoursFromNow(3.5), maxAttempts: 3 });
    const exam = await second.assign({ title: 'Exam', dueAt: hoursFromNow(9), feedback: 'examples-only' });
    await first.call('PUT', `/assignments/${extended.id}/students/${memberId}/extension`, {
      dueAt: hoursFromNow(50),
    });
    for (const { id } of [soon, exam]) await student.handIn(slug, solution, id);

    expect((await student.get('/')).location).toBe('/home');
    const text = await homeOf(student);
    expect(text).toMatch(/Soon.*Exam.*Extended.*Undated.*you can still submit Overdue.*Recent grades Shut/);
    expect(text).toMatch(
      /Soon.*Due in 3 hours.*Attempts: 1 of 3 100% Exam.*Attempts: 1 Not released Extended/,
    );
    expect(text.match(/100%/g)).toHaveLength(1);
    expect(text).not.toContain('Unopened');

    await second.call('POST', '/archive', { archived: true });
    expect(await homeOf(student)).not.toContain('Soon');
  });

  test('leads staff from one step to the next, and a student with no course to the exercises', async () => {
    expect((await (await server.addUser()).get('/')).location).toBe('/exercises');
    const admin = await server.addUser({ role: 'admin' });
    expect((await admin.get('/')).location).toBe('/home');
    expect(await homeOf(admin)).toMatch(/Create a course.*Add an instructor/);
    expect(await homeOf(await server.addUser({ role: 'instructor' }))).not.toContain('Add an instructor');

    const course = await addCourse(server);
    const next = () => homeOf(course.instructor);
    expect(await next()).toMatch(new RegExp(`Next: .*${course.joinCode}.*Import a class list`));
    const { id } = await course.call('POST', '/people', { name: 'Not Yet', email: 'not-yet@example.edu' });
    expect(await next()).toContain('New assignment');
    await course.assign();
    expect(await next()).toContain('1 student has not accepted an invitation yet');
    const past = { opensAt: hoursFromNow(-9), dueAt: hoursFromNow(-1) };
    const exam = await course.assign({ title: 'Exam', feedback: 'examples-only', ...past });
    expect(await next()).toContain('Exam is past due, and its students cannot see their grades yet');
    await course.call('POST', `/assignments/${exam.id}/release`, { released: true });
    await course.enrol();
    await course.call('PATCH', `/people/${id}`, { removed: true });
    expect(await next()).not.toContain('Next:');
  });
});

test('the catalogue is searched and filtered alike on its page and in the API', async () => {
  const student = await server.addUser();
  await student.grade(slug, solution);
  const all = (await student.api('GET', '/exercises')).json;
  const found = async (query: string) => {
    const slugs = (await student.api('GET', `/exercises?${query}`)).json.map((one) => one.slug);
    const links = (await student.get(`/exercises?${query}`)).text.matchAll(/href="\/exercises\/([\w-]+)"/g);
    expect([...links].map(([, linked]) => linked).sort()).toEqual(slugs.toSorted());
    return slugs;
  };
  const { topic } = all.find((one) => one.slug === 'list-reverse');
  expect(await found('q=VALUE+clósest&topic=&difficulty=&progress=')).toContain(slug);
  expect(await found('q=closest')).not.toContain('list-reverse');
  expect(await found('progress=solved')).toEqual([slug]);
  expect(await found('progress=unsolved')).toHaveLength(all.length - 1);
  expect(await found(`topic=${topic}&difficulty=easy`)).toEqual(
    all.filter((one) => one.topic === topic && one.difficulty === 'easy').map((one) => one.slug),
  );
  expect((await student.get('/exercises?q="><b>')).text).toMatch(/&gt;&lt;b&gt;[^]*No exercise matches/);
});

describe('Help', () => {
  test("opens at the reader's own guide", async () => {
    const course = await addCourse(server);
    const readers = [
      server.stranger(),
      await course.enrol(),
      await course.enrol('assistant'),
      course.instructor,
    ];
    const opened = await Promise.all(readers.map(async (reader) => (await reader.get('/help')).location));
    expect(opened).toEqual([
      '/help/students.md',
      '/help/students.md',
      '/help/courses.md',
      '/help/courses.md',
    ]);
  });

  test('serves the whole manual and nothing else, and its links and pictures lead somewhere', async () => {
    const reader = server.stranger();
    const files = readdirSync(packagePath('docs')).filter((file) => file.endsWith('.md'));
    const broken: string[] = [];
    for (const file of files) {
      const article = /<article>[^]*<\/article>/.exec((await reader.get(`/help/${file}`)).text)![0];
      for (const [, target, anchor] of article.matchAll(/(?:href|src)="(?!https?:)([^"#]*)(?:#([^"]*))?"/g)) {
        const { status, text } = await reader.get(`/help/${target || file}`);
        if (status !== 200 || (anchor && !text.includes(`id="${anchor}"`)))
          broken.push(`${file}: ${target}#${anchor}`);
      }
    }
    expect(broken).toEqual([]);
    expect((await reader.get('/help/..%2FREADME.md')).status).toBe(404);
  });
});
