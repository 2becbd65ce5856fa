import { storedResult } from '../../server/submissions/gradings.ts';
import { storeGradedClass } from '../server/regrade/graded-class.ts';
import {
  folderFor,
  right,
  slug,
  stopsAtZero,
  strong,
  testedBy,
  weak,
  wrongOn,
} from '../server/regrade/tree-sum.ts';
import { spawnTreegrade } from '../support/command.ts';
import { describeOnBothDatabases } from '../support/databases.ts';
import { eventually } from '../support/eventually.ts';
import { variant } from '../support/sample-sources.ts';
import { startTestServer, type TestServer } from '../support/server.ts';

describeOnBothDatabases('mending a hidden test', (databases) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startTestServer((await databases.create()).env);
  });
  afterAll(() => server.close());

  async function regrade(...flags: string[]) {
    const { stdout, stderr, status } = await server.command('regrade', slug, '--format', 'json', ...flags);
    if (stdout === '') throw new Error(stderr);
    return { status, ...JSON.parse(stdout) };
  }

  const grades = () => server.store.read.grade.findMany({ orderBy: { submissionId: 'asc' } });

  test('publish, see the diff, apply it, undo it, and kill and resume a run', async () => {
    const { read } = server.store;
    expect(await server.command('publish', folderFor(weak))).toMatchObject({ status: 0 });
    const sources = {
      ada: right,
      bo: wrongOn(testedBy.strong),
      cy: wrongOn(testedBy.strong),
      di: wrongOn(testedBy.weak),
      ed: stopsAtZero,
    };
    const students = [];
    for (const [name, source] of Object.entries(sources)) {
      const client = await server.addUser({ name, email: `${name}@example.edu` });
      students.push({ client, id: (await client.grade(slug, source, 'feedback')).id });
    }
    const [, bo, cy, di] = students;
    const before = await grades();

    const passed = { verdict: 'accepted', score: 30, maxScore: 30 };
    const failed = { verdict: 'wrong-answer', score: 0, maxScore: 30 };
    const outOf100 = { oldMaxScore: 100, newMaxScore: 100 };
    const fall = {
      ...{ direction: 'down', oldScore: 100, newScore: 70, ...outOf100 },
      ...{ oldVerdict: 'accepted', newVerdict: 'wrong-answer' },
      groups: [{ name: 'chosen values', old: passed, new: failed }],
    };
    const rise = {
      ...{ direction: 'up', oldScore: 70, newScore: 100, ...outOf100 },
      ...{ oldVerdict: 'wrong-answer', newVerdict: 'accepted' },
      groups: [{ name: 'chosen values', old: failed, new: passed }],
    };
    const diff = {
      ...{ total: 5, up: 1, down: 2, same: 2, failed: 0, graded: 4 },
      changed: [
        { submission: bo.id, student: 'bo@example.edu', name: 'bo', ...fall },
        { submission: cy.id, student: 'cy@example.edu', name: 'cy', ...fall },
        { submission: di.id, student: 'di@example.edu', name: 'di', ...rise },
      ],
    };

    const mended = folderFor(strong);
    expect(await regrade('--against', mended, '--fail-on-drop')).toMatchObject({ status: 1, ...diff });
    expect((await server.command('publish', mended)).stdout).toContain(`treegrade regrade ${slug}`);
    expect(await regrade('--dry-run')).toMatchObject({ status: 0, outcome: 'dry-run', ...diff });
    expect(await grades()).toEqual(before);
    expect([await read.grading.count(), await read.regradeRun.count()]).toEqual([5, 0]);

    expect(await regrade()).toMatchObject({ status: 0, outcome: 'applied', ...diff });
    expect((await bo.client.waitFor(bo.id, 'feedback')).result.score).toBe(70);
    expect((await di.client.waitFor(di.id)).result.score).toBe(100);
    expect(await read.grading.count()).toBe(10);

    expect(await regrade('--undo')).toMatchObject({ status: 0, outcome: 'undone', up: 2, down: 1 });
    expect(await grades()).toEqual(before);

    const fullMarks = storedResult(
      await read.grading.findUniqueOrThrow({ where: { id: before[0].gradingId } }),
    );
    await storeGradedClass(
      server.store,
      fullMarks,
      Array.from({ length: 300 }, (_, n) => variant(sources.bo, n)),
    );
    const beforeKill = await grades();
    const countPrepared = () => read.grading.count({ where: { regradeRun: { appliedAt: null } } });
    const doomed = spawnTreegrade(['regrade', slug, '--jobs', '1'], server.env);
    await eventually(async () => expect(await countPrepared()).toBeGreaterThan(0));
    const meanwhile = await bo.client.submit(slug, sources.bo);
    doomed.child.kill('SIGKILL');
    await doomed.exited;
    expect((await bo.client.waitFor(meanwhile)).result.score).toBe(70);
    expect((await grades()).slice(0, -1)).toEqual(beforeKill);

    const prepared = await countPrepared();
    const resumed = await regrade();
    expect(resumed).toMatchObject({
      outcome: 'applied',
      total: 306,
      up: 1,
      down: 302,
      same: 3,
      resumed: prepared,
    });
    expect(resumed.graded).toBeLessThanOrEqual(305 - prepared);
    expect(await read.grading.count({ where: { regradeRunId: resumed.run } })).toBe(305);
    expect(await read.grade.count({ where: { score: 70 } })).toBe(303);

    await regrade('--undo');
    expect((await grades()).slice(0, -1)).toEqual(beforeKill);
  }, 600_000);
});
