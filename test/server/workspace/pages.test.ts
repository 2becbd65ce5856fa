import { readBundledVersion } from '../../../grader/parent/exercise/bundled.ts';
import { formatTypedInput } from '../../../grader/parent/exercise/typed-input.ts';
import { addCourse } from '../../support/course.ts';
import { slug, solution, starter } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';

const path = `/exercises/${slug}`;
const asJson = { accept: 'application/json' };
const ownInput = 'root = [41, 17]\ntarget = 20';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

async function resultPages(client: SignedInClient, id: number) {
  const answers = [
    await client.get(`/submissions/${id}/result?wait=feedback`),
    await client.get(`/submissions/${id}`),
  ];
  expect(answers.map(({ status }) => status)).toEqual([200, 200]);
  return [answers[0].json.html as string, answers[1].text];
}

describe('a draft', () => {
  test('belongs to one student and one exercise, and stays text', async () => {
    const [student, other] = [await server.addUser(), await server.addUser()];
    await student.post(`${path}/draft`, { source: '</textarea><b>mine' });
    expect((await student.get(path)).text).toContain('&lt;/textarea&gt;&lt;b&gt;mine');
    expect((await student.get('/exercises/list-reverse')).text).not.toContain('&gt;mine');
    expect((await other.get(path)).text).not.toContain('&gt;mine');
  });

  test('over the size limit is refused, and the one before it stays', async () => {
    const student = await server.addUser();
    await student.post(`${path}/draft`, { source: '// kept' });
    const { status, json } = await student.post(`${path}/draft`, { source: 'x'.repeat(70_000) }, asJson);
    expect([status, json.error]).toEqual([413, expect.stringContaining('64 KiB')]);
    expect((await student.get(path)).text).toContain('// kept');
  });

  test("outlives restoring one's own submission, and nobody else's can be restored", async () => {
    const [student, other] = [await server.addUser(), await server.addUser()];
    const from = String(await student.submit(slug, '// earlier'));

    expect((await other.post(`${path}/restore`, { from })).status).toBe(404);
    expect((await student.post(`${path}/restore`, { from, source: '// later' })).text).toContain(
      '// earlier',
    );
    expect((await student.get(path)).text).toContain('// later');
  });
});

test('a malformed input gets its reason, with the code and the input as typed', async () => {
  const student = await server.addUser();
  const { status, text } = await student.post(`${path}/run`, {
    source: '// my code',
    on: 'input',
    input: 'root = [7654\ntarget = 1',
  });
  expect(status).toBe(400);
  for (const kept of ['could not be read', '// my code', '[7654\ntarget']) expect(text).toContain(kept);
});

test('the page of every exercise draws its examples', async () => {
  const student = await server.addUser();
  const exercises: { slug: string }[] = (await student.api('GET', '/exercises')).json;
  expect(exercises.length).toBeGreaterThan(0);
  for (const exercise of exercises) {
    const { status, text } = await student.get(`/exercises/${exercise.slug}`);
    // A Jest spec's visible tests are its examples.
    const heading = readBundledVersion(exercise.slug).spec ? 'visible tests' : 'Example 1';
    expect([exercise.slug, status, text.includes(heading)]).toEqual([exercise.slug, 200, true]);
  }
});

describe('what a result shows', () => {
  async function submitUnder(feedback: string, source = starter) {
    const course = await addCourse(server);
    const student = await course.enrol();
    await course.assign({ feedback });
    return { course, student, id: await student.submit(slug, source) };
  }

  test('to staff includes hidden cases, and to the student none', async () => {
    const { course, student, id } = await submitUnder('full');
    for (const page of await resultPages(student, id)) {
      expect(page).toContain('>Hint<');
      expect(page).not.toContain('Hidden from students');
    }
    const pages = await resultPages(course.instructor, id);
    for (const page of pages) expect(page).toContain('Hidden from students');
    expect(pages[1]).toContain(student.user.email);
  });

  test('without hints still has the failing input', async () => {
    const { student, id } = await submitUnder('no-hints');
    for (const page of await resultPages(student, id)) {
      expect(page).toContain('smallest failing input');
      expect(page).not.toContain('>Hint<');
    }
  });

  test('with examples only has nothing more, nor do Run and replay', async () => {
    const { student, id } = await submitUnder('examples-only');
    for (const page of await resultPages(student, id)) {
      expect(page).toContain('Examples only');
      expect(page).not.toMatch(/smallest failing input|>Hint<|Growth/);
    }
    expect((await student.get(`${path}/standing`)).json.history).toContain('Not released yet');

    const send = async (action: string, fields = {}) =>
      (await student.post(`${path}/${action}`, { source: solution, ...fields }, asJson)).status;
    const { signature, groups } = readBundledVersion(slug);
    const example = formatTypedInput(signature, groups[0].cases[0].input);
    expect([await send('run'), await send('replay', { input: example })]).toEqual([200, 200]);
    expect([
      await send('run', { on: 'input', input: ownInput }),
      await send('replay', { input: ownInput }),
    ]).toEqual([403, 403]);
  });
});
