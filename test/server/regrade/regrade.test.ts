import { parse as parseCsv } from 'csv-parse/sync';
import { parse as parseJunit } from 'junit2json';
import type { ExerciseSource } from '../../../grader/shared/exercise-version.ts';
import { openServices, type Services } from '../../../server/base/services.ts';
import { readSettings } from '../../../server/base/settings.ts';
import { publishVersion } from '../../../server/exercises/publish.ts';
import { compareWithVersion } from '../../../server/regrade/compare.ts';
import { asCsvInTurns, formatRegrade } from '../../../server/regrade/formats/format-regrade.ts';
import { PendingRun } from '../../../server/regrade/pending-run.ts';
import { regrade } from '../../../server/regrade/regrade.ts';
import { undoRegrade } from '../../../server/regrade/undo.ts';
import { explainSubmission } from '../../../server/submissions/explain-job.ts';
import { resolveScope } from '../../../server/submissions/regrade-scope.ts';
import { treegrade } from '../../support/command.ts';
import { temporaryFolder } from '../../support/temporary.ts';
import { storeGradedClass } from './graded-class.ts';
import { right, stopsAtZero, strong, testedBy, versionTesting, weak, wrongOn } from './tree-sum.ts';

const folder = temporaryFolder();
let services: Services;
let exercises = 0;

beforeAll(async () => {
  services = await openServices(
    readSettings({ data: folder.path, jobs: '1' }, { TREEGRADE_LOG_LEVEL: 'silent' }),
  );
});
afterAll(async () => {
  await services.close();
  folder.remove();
});

const falls = wrongOn(testedBy.strong);

/** A new exercise whose sources all have full marks by its weak version, and which has since been mended. */
async function mendedExercise(sources: string[], mended = strong) {
  const { store, grader } = services;
  const slug = `sample-${++exercises}`;
  async function publish(source: ExerciseSource) {
    const version = await grader.build({ ...source, slug });
    return { version, ...(await publishVersion(store, version)) };
  }
  const fullMarks = await grader.grade((await publish(weak)).version, right);
  await storeGradedClass(store, fullMarks, sources);
  const { version, exercise } = await publish(mended);
  const grades = () =>
    store.read.grade.findMany({ where: { exerciseId: exercise.id }, orderBy: { submissionId: 'asc' } });
  const scores = async () => (await grades()).map(({ score }) => score);
  return { slug, version, exercise, exerciseId: exercise.id, fullMarks, publish, grades, scores };
}

test('a grader-error is reported and leaves its grade, and only it is tried again', async () => {
  const check = `check({ answer, expected }) {
    if (answer === 424242) throw new Error('The checker has a bug.');
    return answer === expected ? undefined : 'That is not the sum.';
  },`;
  const sources = [wrongOn(testedBy.strong, 424242), falls];
  const { slug, scores } = await mendedExercise(sources, versionTesting(testedBy.strong, check));
  const { status, stdout } = await treegrade(['regrade', slug, '--data', folder.path]);
  expect(stdout).toContain('1 ended in grader-error, and those grades stand');
  expect(status).toBe(3);
  expect(await scores()).toEqual([100, 70]);

  const again = await regrade(services, undefined, slug);
  expect(again).toMatchObject({ outcome: 'nothing-to-do', graded: 1, failed: 1, same: 1, total: 2 });
  expect(await parseJunit(formatRegrade(again, 'junit'))).toMatchObject({ errors: 1, failures: 0 });
});

test('failOnDrop holds a real run back, and its work is kept', async () => {
  const { slug, scores } = await mendedExercise([falls, right]);
  expect(await regrade(services, undefined, slug, { failOnDrop: true })).toMatchObject({
    outcome: 'held-back',
  });
  expect(await scores()).toEqual([100, 100]);
  expect(await regrade(services, undefined, slug)).toMatchObject({
    outcome: 'applied',
    graded: 0,
    resumed: 2,
  });
  expect(await scores()).toEqual([70, 100]);
});

test('identical sources are graded once, across pages too', async () => {
  const { slug } = await mendedExercise(
    Array.from({ length: 450 }, (_, index) => (index % 2 ? right : falls)),
  );
  expect(await regrade(services, undefined, slug)).toMatchObject({ graded: 2, down: 225, same: 225 });
});

test('a stopped run changes no grade', async () => {
  const { slug, scores } = await mendedExercise([falls, right]);
  const stop = new AbortController();
  const run = regrade(services, undefined, slug, { signal: stop.signal, onProgress: () => stop.abort() });
  await expect(run).rejects.toThrow('no grade has changed');
  expect(await scores()).toEqual([100, 100]);
});

test('of two runs at once, one is applied', async () => {
  const { slug, scores } = await mendedExercise([falls, right]);
  const reports = await Promise.all([regrade(services, undefined, slug), regrade(services, undefined, slug)]);
  expect(reports.map(({ outcome }) => outcome).sort()).toEqual(['applied', 'nothing-to-do']);
  await undoRegrade(services, undefined, slug);
  expect(await scores()).toEqual([100, 100]);
});

test('a run is not applied over a grade or a version that came after it looked', async () => {
  const { version, exercise, fullMarks, publish, scores } = await mendedExercise([falls]);
  const scope = await resolveScope(services.store.read, undefined, exercise);
  const run = new PendingRun(services, { scope, versionHash: version.hash }, {});
  await compareWithVersion(services, scope, version, { onResult: run.add });
  await run.save();
  await storeGradedClass(services.store, fullMarks, [falls]);
  expect(await run.apply()).toBe('overtaken');
  await publish(versionTesting(1));
  await expect(run.apply()).rejects.toThrow('Another version was published');
  expect(await scores()).toEqual([100, 100]);
});

test('regrades are undone last first, and a repeated request undoes only one', async () => {
  const { slug, publish, scores } = await mendedExercise([falls]);
  await regrade(services, undefined, slug);
  await publish(weak);
  const { run } = await regrade(services, undefined, slug);
  const undo = (options = {}) => undoRegrade(services, undefined, slug, options);

  expect(await undo({ dryRun: true })).toMatchObject({ outcome: 'dry-run', down: 1 });
  expect(await scores()).toEqual([100]);
  await undo({ run });
  await expect(undo({ run })).rejects.toThrow('no longer the last');
  expect(await scores()).toEqual([70]);
  await undo();
  expect(await scores()).toEqual([100]);
  await expect(undo()).rejects.toThrow('no regrade');
});

test("the class's mistakes stay counted until new feedback corrects them", async () => {
  const { slug, exerciseId, grades } = await mendedExercise([stopsAtZero, falls, right]);
  const mistakes = async () => (await grades()).map(({ mistakeId }) => mistakeId);
  await services.store.write(async (tx) => {
    await tx.job.deleteMany();
    await tx.grade.updateMany({ where: { exerciseId }, data: { mistakeId: 'earlier' } });
  });
  await regrade(services, undefined, slug);
  expect(await mistakes()).toEqual(['earlier', 'earlier', null]);
  for (let claim; (claim = await services.queue.claim('explain', []));)
    await explainSubmission(services, claim);
  expect(await mistakes()).toEqual(['stops-at-zero', null, null]);
});

test("each format tells of a fall, and keeps a student's name as text", async () => {
  const { slug, grades } = await mendedExercise([falls, right]);
  const [{ userId, submissionId }] = await grades();
  const { email } = await services.store.write((tx) =>
    tx.user.update({ where: { id: userId }, data: { name: '=Zoë<&\x1b' } }),
  );
  const report = await regrade(services, undefined, slug, { dryRun: true });
  const groups = 'chosen values: 30/30 accepted → 0/30 wrong-answer';

  expect(formatRegrade(report, 'text').split('\n').slice(2)).toEqual([
    `down  100/100 → 70/100   =Zoë<&\\u001b <${email}>, submission ${submissionId}`,
    `        - ${groups}`,
    '',
    '2 submissions: 0 up, 1 down, 1 the same.',
    'This was a dry run: no grade has changed.',
    '',
  ]);
  expect(parseCsv(formatRegrade(report, 'csv'), { bom: true, columns: true })).toMatchObject([
    { student: email, name: "'=Zoë<&\\u001b", direction: 'down', oldScore: '100', newScore: '70', groups },
  ]);
  const long = {
    ...report,
    changed: Array.from({ length: 450 }, (_, submission) => ({ ...report.changed[0], submission })),
    errors: [{ ...report.changed[0], message: 'A fault.' }],
  };
  expect(await asCsvInTurns(long)).toBe(formatRegrade(long, 'csv'));
  expect(await parseJunit(formatRegrade(report, 'junit'))).toMatchObject({
    failures: 1,
    testsuite: [
      { testcase: [{ failure: [{ inner: groups }] }, { name: expect.stringContaining('1 down') }] },
    ],
  });
});
