import { HIDDEN, specExercise, STACK, STACK_SPEC } from '../../grader/spec/stack-exercise.ts';
import { addCourse, succeeded } from '../../support/course.ts';
import { addDraft } from '../../support/draft.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

const hiding = specExercise(STACK_SPEC, STACK, HIDDEN).files['exercise.ts'];
const PRINTING_QUEUE = STACK.replace('items.pop()', 'items.shift()').replace(
  'this.items.push(item);',
  'console.log(item); this.items.push(Number(item));',
);

async function setForAClass(feedback) {
  const course = await addCourse(server);
  const draft = await addDraft(course.instructor, { jest: { spec: STACK_SPEC, solution: STACK } });
  await draft.edit({ 'exercise.ts': hiding, 'mistakes/queue.ts': `// Which end?\n${PRINTING_QUEUE}` });
  const { slug } = await draft.publish();
  await course.assign({ feedback, exercises: [{ slug }] });
  return { course, draft, slug, student: await course.enrol() };
}

test.each(['full', 'no-hints', 'examples-only'])(
  'at %s, a student sees nothing of a hidden test',
  async (level) => {
    const { course, slug, student } = await setForAClass(level);
    const id = await student.submit(slug, PRINTING_QUEUE);
    const { result } = await student.waitFor(id, 'feedback');
    expect([result.score, result.maxScore]).toEqual([2, level === 'examples-only' ? 3 : 5]);
    expect(result.mistake !== null).toBe(level === 'full');
    const source = PRINTING_QUEUE;
    const answers = [
      await student.get(`/submissions/${id}`),
      await student.post(`/exercises/${slug}/run`, { source }),
      await student.get(`/exercises/${slug}`),
      await student.api('GET', '/exercises'),
      await student.api('GET', `/submissions/${id}`),
    ];
    for (const { status, text } of answers) expect([status, /secret|@jest/.test(text)]).toEqual([200, false]);
    for (const { text } of answers.slice(0, 2)) expect(text).toContain('Received: 1');
    expect((await course.instructor.get(`/submissions/${id}`)).text).toContain('secret title');
    const typed = await student.post(`/exercises/${slug}/run`, { source, on: 'input', input: '4' });
    expect([typed.status, typed.text]).toEqual([400, expect.stringContaining('only on its visible tests')]);
  },
);

test('a new version regrades, and its zip comes back as the same files', async () => {
  const { course, slug, student } = await setForAClass('full');
  const { instructor } = course;
  const id = await student.submit(slug, STACK.replace('push(item)', 'push(item = 0)'));
  expect((await student.waitFor(id)).result).toMatchObject({ score: 5, maxScore: 5 });

  const draft = await succeeded(instructor.api('POST', `/exercises/${slug}/draft`, {}));
  const more = `it('keeps undefined', () => { const s = new Stack(); s.push(); expect(s.pop()).toBeUndefined(); });`;
  const files = { ...draft.files, 'spec.ts': STACK_SPEC + more };
  await succeeded(
    instructor.api('POST', `/drafts/${draft.id}/revisions`, { revision: draft.revision, files }),
  );
  await succeeded(instructor.api('POST', `/drafts/${draft.id}/publications`, {}));
  await succeeded(instructor.api('POST', `/exercises/${slug}/regrades`, {}));
  expect((await student.waitFor(id)).result).toMatchObject({ score: 5, maxScore: 6 });

  const zip = await fetch(`${server.url}/api/v1/exercises/${slug}/versions/2/zip`, {
    headers: { cookie: [...instructor.cookies].map((pair) => pair.join('=')).join('; ') },
  });
  const content = new Uint8Array(await zip.arrayBuffer());
  const imported = await instructor.upload('/api/v1/drafts', { name: 'a.zip', content }, { name: 'again' });
  expect(imported.json.files).toEqual(files);
});

test('the form names what is unsupported, keeps the name, and makes no draft', async () => {
  const author = await server.addUser({ role: 'instructor' });
  const files = [
    { field: 'spec', name: '<b>.test.ts', content: `${STACK_SPEC}jest.useFakeTimers();` },
    { field: 'solution', name: 'stack.ts', content: STACK },
  ];
  const { status, text } = await author.upload('/authoring/jest-specs', files, { name: 'my-stack' });
  expect(status).toBe(400);
  expect(text).toContain('&lt;b&gt;.test.ts:30: jest.useFakeTimers: Timers are not supported');
  expect(text).toContain('value="my-stack"');
  expect((await author.api('GET', '/drafts')).json).toEqual([]);
});

test('many tests make one badge, and only those that fail are named', async () => {
  const author = await server.addUser({ role: 'instructor' });
  const spec = `import { f } from './f'; for (let n = 0; n < 30; n++) it('keeps ' + n, () => expect(f(n)).toBe(n));`;
  const draft = await addDraft(author, { jest: { spec, solution: 'export const f = (n) => n;' } });
  const { json } = await author.post(`/authoring${draft.path}/try/submit`, {
    source: 'const f = (n) => n || 1;',
  });
  expect(json.html).toContain('visible tests: 29/30');
  expect(json.html.match(/keeps \d+/g)).toEqual(['keeps 0']);
});
