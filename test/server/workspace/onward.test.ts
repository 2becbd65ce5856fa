import { readBundledVersion } from '../../../grader/parent/exercise/bundled.ts';
import { Grader } from '../../../grader/parent/grader.ts';
import { publishVersion } from '../../../server/exercises/publish.ts';
import { addCourse, hoursFromNow, succeeded } from '../../support/course.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

const slug = 'closest-value';
const bundled = readBundledVersion(slug);
const solution = bundled.files['solution.ts'];

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
const grader = new Grader({ jobs: 1 });
afterAll(() => Promise.all([server.close(), grader.close()]));

/** Gives the result's markup. */
async function solve(student, at = slug, source = solution) {
  const { id } = await succeeded(student.api('POST', `/exercises/${at}/submissions`, { source }));
  return (await student.get(`/submissions/${id}/result`)).json.html;
}
const statusOfReference = async (student, at = slug) =>
  (await student.get(`/exercises/${at}/reference`)).status;

describe('the reference', () => {
  test('is shown once the exercise is solved, and not while an assignment sets it', async () => {
    const student = await server.addUser();
    expect(await solve(student, slug, bundled.files['starter.ts'])).not.toContain('What next');
    expect(await statusOfReference(student)).toBe(403);
    expect(await solve(student)).toContain(`/exercises/${slug}/reference`);
    expect(await statusOfReference(student)).toBe(200);

    const course = await addCourse(server);
    await course.enrol('student', student);
    await course.assign({ dueAt: hoursFromNow(5) });
    const html = await solve(student);
    expect(html).toContain('See what else is due');
    expect(html).not.toContain('/reference');
    expect(await statusOfReference(student)).toBe(403);
  });

  test('is not shown while an assignment sets a copy of the exercise', async () => {
    const course = await addCourse(server);
    const student = await course.enrol();
    await solve(student);
    await course.assign({ exercises: [{ slug: await course.addPrivateExercise() }] });
    expect(await statusOfReference(student)).toBe(403);
  });

  test.each([
    ['silent', '', 403],
    ['willing', 'showReference: true,', 200],
  ])("of an instructor's exercise follows its author, who is %s", async (name, setting, status) => {
    const definition = bundled.files['exercise.ts'].replace('fixTheBug', `${setting} fixTheBug`);
    const files = { ...bundled.files, 'exercise.ts': definition.replace('Closest value', name) };
    await publishVersion(server.store, await grader.build({ slug: name, files }), { original: slug });
    const student = await server.addUser();
    expect(await solve(student, name)).toContain('Next: ');
    expect(await statusOfReference(student, name)).toBe(status);

    const course = await addCourse(server);
    await course.enrol('student', student);
    await course.assign({ exercises: [{ slug }] });
    expect(await statusOfReference(student, name)).toBe(403);
  });
});

test("an accepted answer leads to the assignment's next exercise, unless its verdict is withheld", async () => {
  const exercises = [{ slug }, { slug: 'trie' }];
  for (const feedback of ['full', 'examples-only']) {
    const course = await addCourse(server);
    const student = await course.enrol();
    const { id } = await course.assign({ exercises, feedback });
    const html = (await solve(student)).replaceAll('&#x3D;', '=');
    expect(html.includes(`/exercises/trie?assignment=${id}`)).toBe(feedback === 'full');
  }
});

test('a plain form asks before it wastes an attempt, or replaces a draft that it has not seen', async () => {
  const course = await addCourse(server);
  const student = await course.enrol();
  await course.assign({ maxAttempts: 1 });
  const path = `/exercises/${slug}`;
  await student.post(`${path}/draft`, { source: '// from another tab' });
  const refused = await student.post(`${path}/run`, { source: solution, revision: '0' });
  expect(refused).toMatchObject({ status: 409, text: expect.stringContaining('Other code was saved') });

  const form = { source: 'function (', checkFirst: 'on', revision: '0' };
  const asked = await student.post(`${path}/submissions`, form);
  expect(asked).toMatchObject({
    status: 412,
    text: expect.stringMatching(/your last attempt[^]*Submit anyway/),
  });
  expect((await student.post(`${path}/submissions`, { ...form, anyway: 'on' })).status).toBe(303);
  expect((await student.get(path)).text).toContain('// from another tab');
});
