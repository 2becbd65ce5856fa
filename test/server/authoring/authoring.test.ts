import { readBundledVersion } from '../../../grader/parent/exercise/bundled.ts';
import { addCourse, succeeded } from '../../support/course.ts';
import { addDraft, untestedBranch } from '../../support/draft.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';

let server: TestServer;
let author: SignedInClient;

beforeAll(async () => {
  server = await startTestServer();
  author = await server.addUser({ role: 'instructor' });
});
afterAll(() => server.close());

describe('a draft', () => {
  test('starts from the template under a name as people type it', async () => {
    const { name, files } = await addDraft(author, { name: ' Tree Height ' });
    expect(name).toBe('tree-height');
    expect(files['exercise.ts']).toContain("title: 'Tree height'");
    expect((await author.api('POST', '/drafts', { name })).status).toBe(409);
  });

  test('with a bad name is refused, and the form keeps what was typed', async () => {
    const { status, text } = await author.post('/authoring/drafts', { name: 'a~1', copyOf: 'closest-value' });
    expect(status).toBe(400);
    expect(text).toMatch(/cannot name an exercise[^]*value="a~1"[^]*value="closest-value" selected/);
  });

  test('takes only one of several saves of a revision, and takes that one twice', async () => {
    const draft = await addDraft(author);
    const save = (notes: string) =>
      author.api('POST', `${draft.path}/revisions`, {
        revision: 1,
        files: { ...draft.files, 'notes.md': notes },
      });
    const statuses = (await Promise.all(['0', '1', '2'].map(save))).map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([200, 409, 409]);
    const winner = String(statuses.indexOf(200));
    expect((await save(winner)).json.revision).toBe(2);
    expect((await draft.read()).files['notes.md']).toBe(winner);
  });

  test.each([
    [{ '../outside.ts': '' }, 'not a plain path'],
    [{ 'Solution.ts': '' }, 'cannot both be in one folder'],
    [{ 'starter.ts/inner.ts': '' }, 'cannot both be in one folder'],
    [{ 'node_modules/a.ts': '' }, 'a folder called node_modules'],
    [{ 'notes.md': '\0' }, 'U+0000'],
    [{ 'exercise.ts': undefined }, 'needs the file exercise.ts'],
  ])('stays as it was when %j is refused', async (change, cause) => {
    const { path, files, read } = await addDraft(author);
    const { status, json } = await author.api('POST', `${path}/revisions`, {
      revision: 1,
      files: { ...files, ...change },
    });
    expect([status, json.error]).toEqual([400, expect.stringContaining(cause)]);
    expect((await read()).files).toEqual(files);
  });
});

describe('the preview', () => {
  const hostile = '<script>alert(1)</script> [link](javascript:alert(1)) ![](/picture.png) **bold**\n\n';

  test.each([
    ['draws the examples', '=> 16', null],
    ['says what keeps it from doing so', '=> 17', expect.objectContaining({ file: 'statement.md', line: 8 })],
  ])('%s, and sanitises the Markdown', async (_, answer, expectedProblem) => {
    const draft = await addDraft(author);
    await author.api('GET', `${draft.path}/preview`);
    await draft.edit({ 'statement.md': hostile + draft.files['statement.md']!.replace('=> 16', answer) });
    const { html, problem } = await succeeded(author.api('GET', `${draft.path}/preview`));
    expect(problem).toEqual(expectedProblem);
    expect(html.includes('<svg')).toBe(problem === null);
    expect(html).toContain('<strong>bold</strong>');
    expect(html).not.toMatch(/<script|href="javascript|<img/);
  });
});

test('a check streams its stages and its survivors in one answer', async () => {
  const draft = await addDraft(author);
  await draft.edit({ 'solution.ts': untestedBranch });
  const headers = { accept: 'application/x-ndjson', authorization: `Bearer ${author.token}` };
  const answer = await fetch(`${server.url}/api/v1${draft.path}/checks`, { method: 'POST', headers });
  const lines = (await answer.text())
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const stages = new Set(lines.flatMap(({ progress }) => progress?.stage ?? []));
  expect([...stages]).toEqual(['building', 'answers', 'mutants']);
  const { passed, revision, mutation } = lines.at(-1).result;
  expect({ passed, revision }).toEqual({ passed: false, revision: 2 });
  expect(mutation.survivors).toContainEqual(expect.objectContaining({ line: 3, change: 'dropped return' }));
});

test('a check gives the scores of wrong code, and its warnings do not fail it', async () => {
  const { path, files, edit } = await addDraft(author);
  await edit({ 'exercise.ts': files['exercise.ts']!.replace('points: 5,', 'points: 105,') });
  expect(await succeeded(author.api('POST', `${path}/checks`))).toMatchObject({
    passed: true,
    scores: { maxScore: 200, mistakes: [{ name: 'stops-at-zero', score: 180 }] },
    warnings: expect.arrayContaining([
      {
        file: 'exercise.ts',
        line: expect.any(Number),
        message: expect.stringContaining('returns 0 scores 105 of 200'),
      },
    ]),
  });
});

test("a trial gives a student's view, hint and all, and stores nothing", async () => {
  const { path, files, edit } = await addDraft(author);
  const attempt = () => author.api('POST', `${path}/trials`, { source: files['mistakes/stops-at-zero.ts'] });
  const stored = await server.store.read.submission.count();
  const result = await succeeded(attempt());
  expect(result).toMatchObject({ verdict: 'wrong-answer', mistake: { id: 'stops-at-zero' } });
  expect(result.groups[3]).toEqual({
    name: 'a node that holds 0',
    hidden: true,
    verdict: 'wrong-answer',
    score: 0,
    maxScore: 15,
  });
  expect(await server.store.read.submission.count()).toBe(stored);

  await edit({ 'exercise.ts': 'export default {' });
  expect(await attempt()).toMatchObject({
    status: 422,
    json: { error: expect.stringContaining('exercise.ts') },
  });
  expect((await author.get(`/authoring${path}/try`)).text).toContain('cannot be tried yet');
});

describe('publishing', () => {
  test('stores nothing after a failed check, or from a revision that has been overtaken', async () => {
    const { path, name, edit } = await addDraft(author);
    await edit({ 'solution.ts': untestedBranch });
    expect((await author.api('POST', `${path}/publications`, { revision: 1 })).status).toBe(409);
    expect(await author.api('POST', `${path}/publications`, {})).toMatchObject({
      status: 422,
      json: { passed: false, published: null },
    });
    expect(await server.store.read.exercise.count({ where: { name } })).toBe(0);
  });

  test('adds versions that can be compared, and put back in the draft', async () => {
    const draft = await addDraft(author);
    const first = await draft.publish();
    expect(await draft.publish()).toEqual({ ...first, changed: false, number: 1 });
    const starter = draft.files['starter.ts']!.replace('return 0', 'return -1');
    await draft.edit({ 'starter.ts': starter, 'alternatives/stack.ts': undefined, 'notes.md': 'Mine\n' });
    const changes = (to: string) =>
      succeeded(author.api('GET', `/exercises/${first.slug}/changes?from=1&to=${to}`));
    const unpublished = await changes('draft');
    expect(unpublished).toMatchObject([
      { path: 'alternatives/stack.ts', status: 'removed' },
      { path: 'notes.md', status: 'added', hunks: [{ lines: ['+Mine'] }] },
      { path: 'starter.ts', hunks: [{ lines: expect.arrayContaining(['-  return 0;', '+  return -1;']) }] },
    ]);
    expect(await draft.publish()).toMatchObject({ number: 2, changed: true, outdated: 0 });
    expect(await changes('2')).toEqual(unpublished);

    const restored = await succeeded(author.api('POST', `/exercises/${first.slug}/draft`, { version: 1 }));
    expect([restored.id, restored.files]).toEqual([draft.id, draft.files]);
    expect(await draft.publish()).toMatchObject({ number: 3, version: first.version });
  });

  test('outlives the draft, and its name is not taken over by a new one', async () => {
    const draft = await addDraft(author);
    const { slug } = await draft.publish();
    await succeeded(author.api('DELETE', draft.path));
    expect((await author.api('POST', '/drafts', { name: draft.name })).status).toBe(409);
    expect((await succeeded(author.api('POST', `/exercises/${slug}/draft`, {}))).files).toEqual(draft.files);
  });

  test.each(['instructor', 'admin'] as const)("by an %s is private, and displaces nobody's", async (role) => {
    const bundled = readBundledVersion('closest-value');
    const owner = await server.addUser({ role });
    const draft = await addDraft(owner, { name: 'closest-value' });
    const forEverybody = await owner.api('POST', `${draft.path}/publications`, { forEverybody: true });
    expect(forEverybody.status).toBe(role === 'admin' ? 409 : 403);
    const { slug } = await draft.publish();
    expect(slug).toBe(`closest-value~${owner.user.id}`);
    expect(
      (await server.store.read.exercise.findUnique({ where: { slug: 'closest-value' } }))?.currentHash,
    ).toBe(bundled.hash);
    for (const other of [author, await server.addUser()]) {
      expect((await other.api('GET', '/exercises')).text).not.toContain(slug);
    }
  });

  test("for everybody is an administrator's choice, which later versions keep", async () => {
    const draft = await addDraft(await server.addUser({ role: 'admin' }));
    expect((await draft.publish({ forEverybody: true })).slug).toBe(draft.name);
    await draft.edit({ 'notes.md': '' });
    expect(await draft.publish()).toMatchObject({ slug: draft.name, number: 2 });
    expect((await (await server.addUser()).get(`/exercises/${draft.name}`)).status).toBe(200);
  });
});

test('a regrade is offered over earlier submissions, and is not applied from a page that is out of date', async () => {
  const draft = await addDraft(author);
  const { slug } = await draft.publish();
  const { id } = await author.grade(slug, draft.files['mistakes/stops-at-zero.ts']!);
  const score = async () => (await author.waitFor(id)).result.score;
  const publishWith = async (points: number) => {
    await draft.edit({
      'exercise.ts': draft.files['exercise.ts']!.replace('points: 10', `points: ${points}`),
    });
    return draft.publish();
  };
  const path = `/authoring/exercises/${slug}/regrade`;
  const previewed = await publishWith(50);
  expect(previewed.outdated).toBe(1);
  expect((await author.get(`${path}?format=csv`)).text).toContain(author.user.email);

  const newest = await publishWith(60);
  expect((await author.post(path, { version: previewed.version })).status).toBe(409);
  expect(await score()).toBe(80);
  await author.post(path, { version: newest.version });
  expect(await score()).toBe(130);
});

test("a copy is for a course's instructors, and not for those who were set the exercise", async () => {
  const course = await addCourse(server);
  const slug = await course.addPrivateExercise();
  await course.assign({ exercises: [{ slug }, { slug: 'closest-value' }] });
  const copy = async (role: string, copyOf: string) => {
    const member = await course.enrol(role, await server.addUser({ role: 'instructor' }));
    return member.api('POST', '/drafts', { copyOf });
  };
  expect((await copy('instructor', slug)).json.files).toEqual(readBundledVersion('closest-value').files);
  expect((await copy('assistant', slug)).status).toBe(404);
  expect((await copy('student', 'closest-value')).status).toBe(404);
  expect((await author.api('POST', '/drafts', { copyOf: slug })).status).toBe(404);
});
