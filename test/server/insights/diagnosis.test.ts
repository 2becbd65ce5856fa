import { addCourse } from '../../support/course.ts';
import { describeWithPostgresql, startCluster, type Cluster } from '../../support/postgresql.ts';
import { slug } from '../../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

/** Right but for the empty tree, which one word on line 2 mends. */
const wrongWhenEmpty = (answer) => `function closestValue(root, target) {
  if (!root) return ${answer};
  const all = (n) => (n ? [n.val, ...all(n.left), ...all(n.right)] : []);
  return all(root).sort((a, b) => Math.abs(a - target) - Math.abs(b - target) || a - b)[0];
}`;
const MENDED = 'if (!root) return null';

let server: TestServer;

async function setUp(rules = {}) {
  const course = await addCourse(server);
  return { course, student: await course.enrol(), assignment: await course.assign(rules) };
}

async function groupsByDiagnosis() {
  const { course, student, assignment } = await setUp();
  await student.grade(slug, wrongWhenEmpty(0), 'feedback');
  await (await course.enrol()).grade(slug, wrongWhenEmpty(-1), 'feedback');
  await (await course.enrol()).grade(slug, wrongWhenEmpty('root.val'), 'feedback');
  await (await course.enrol()).grade(slug, 'let = = 1', 'feedback');

  const path = `/assignments/${assignment.id}/exercises/${slug}`;
  expect((await course.call('GET', path)).mistakes).toMatchObject([
    { id: null, verdict: 'wrong-answer', diagnosis: 'Fails when the tree is empty', students: 3 },
    { id: null, verdict: 'compile-error', diagnosis: null, students: 1 },
  ]);
  expect((await course.instructor.get(course.path + path)).text).toContain('Fails when the tree is empty');
}

describe('on SQLite', () => {
  beforeAll(async () => {
    server = await startTestServer();
  });
  afterAll(() => server.close());

  test('failures that match no mistake are grouped by their diagnosis', groupsByDiagnosis);

  async function everyWayToRead(reader, id) {
    const answers = [
      await reader.api('GET', `/submissions/${id}`),
      await reader.get(`/submissions/${id}`),
      await reader.get(`/submissions/${id}/result`),
    ];
    return answers.map(({ text }) => ({
      diagnosis: text.includes('except when the tree is empty'),
      repair: text.includes(MENDED),
    }));
  }

  test.each([
    ['full', true],
    ['no-hints', false],
    ['examples-only', false],
  ])('with feedback %s, only staff read the repair', async (feedback, diagnosis) => {
    const { course, student } = await setUp({ feedback });
    const id = await student.submit(slug, wrongWhenEmpty(0));
    const assistant = await course.enrol('assistant');
    await assistant.waitFor(id, 'feedback');
    expect(await everyWayToRead(assistant, id)).toEqual(Array(3).fill({ diagnosis: true, repair: true }));
    expect(await everyWayToRead(student, id)).toEqual(Array(3).fill({ diagnosis, repair: false }));
  });

  test("a student's code in a diagnosis stays text", async () => {
    const source = `function closestValue() { return ({})['<img src=x>[a](//b)'].val; }`;
    const student = await server.addUser();
    const { id } = await student.grade(slug, source, 'feedback');
    const { html } = (await student.get(`/submissions/${id}/result`)).json;
    expect(html).toMatch(/<code>[^<]*&lt;img src&#x3D;x&gt;\[a\]\(\/\/b\)[^<]*<\/code> is undefined/);
  });
});

describeWithPostgresql('on PostgreSQL', () => {
  let cluster: Cluster;
  beforeAll(async () => {
    cluster = await startCluster();
    server = await startTestServer({ DATABASE_URL: await cluster.createDatabase() });
  });
  afterAll(async () => {
    await server.close();
    await cluster.close();
  });

  test('failures that match no mistake are grouped by their diagnosis', groupsByDiagnosis);
});
