import { addCourse, succeeded } from '../../support/course.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import { addComparedClass, markup } from './compared-class.ts';

let server: TestServer;
let world: Awaited<ReturnType<typeof addComparedClass>>;
let ids: number[];

const report = (rest = '') => succeeded(world.course.instructor.api('GET', world.path + rest));

beforeAll(async () => {
  server = await startTestServer();
  world = await addComparedClass(server);
  ids = world.students.map(({ memberId }) => memberId);
});
afterAll(() => server.close());

test('the report has the pair, the ring, and the answer that is too short', async () => {
  const { pairs, groups, submissions } = await report();
  expect(pairs).toHaveLength(1 + 6);
  expect(pairs[0]).toMatchObject({ a: ids[0], b: ids[1] });
  expect(groups).toEqual([ids.slice(2, 6)]);
  expect(submissions.filter(({ omitted }: { omitted: unknown }) => omitted)).toMatchObject([
    { memberId: ids[6], omitted: 'too-short' },
  ]);
  const { passages } = await report(`/${ids[0]}/${ids[1]}`);
  expect(passages[0]).toEqual({ a: { from: 2, to: 10 }, b: { from: 45, to: 53 } });
});

test('the pages keep names and code as text, and accuse nobody', async () => {
  const pages = [world.path, `${world.path}/${ids[1]}/${ids[0]}`];
  const [list, pair] = await Promise.all(
    pages.map(async (path) => (await world.course.instructor.get(path)).text),
  );
  expect(list).toContain('1 submission: too short to compare');
  expect(list).toContain('A group of 4 students');
  expect(pair).toMatch(/Submitted first: .*\d\d:\d\d/);
  expect(pair).toContain('<mark>function step_pair_0(');
  expect(pair).toContain('<span>// &lt;img');
  for (const text of [list!, pair!]) {
    expect(text).not.toContain(markup);
    expect(text).not.toMatch(/copied|plagiar|cheat/i);
  }
});

test('practice, and work for another course, are never compared or shown', async () => {
  const before = await report();
  const other = await addCourse(server);
  const elsewhere = await other.assign({ exercises: [{ slug: 'max-depth' }] });
  const student = await other.enrol('student', world.students[7]);
  await student.handIn('max-depth', world.sources[8]!, elsewhere.id);
  await student.handIn('max-depth', world.sources[9]!, null);
  expect(await report()).toEqual(before);
  for (const id of [student.memberId, ids[0]])
    expect((await world.course.instructor.get(`${world.path}/${ids[0]}/${id}`)).status).toBe(404);
});

test('a new submission that counts is compared at once', async () => {
  await report();
  await world.students[10]!.handIn('max-depth', world.sources[11]!, world.assignment.id);
  expect((await report()).pairs).toContainEqual(expect.objectContaining({ a: ids[11], b: ids[10] }));
});
