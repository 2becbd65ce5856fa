import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse as parseJunit } from 'junit2json';
import { parse as parseYaml } from 'yaml';
import { packagePath } from '../../grader/parent/package-root.ts';
import { folderOf, rightAnswer, wrongAnswer } from '../grader/batch/sample-files.ts';
import { folderFor, slug, strong, testedBy, weak, wrongOn } from '../server/regrade/tree-sum.ts';
import { addCourse, succeeded } from '../support/course.ts';
import { startTestServer, type TestServer } from '../support/server.ts';
import { codeBlock } from './code-blocks.ts';

// This checkout stands where the recipes install the package. Installing has a test of its own.
const home = folderOf({ 'treegrade/node_modules/.bin/': '', 'github-path': '' });
const installed = join(home, 'treegrade/node_modules/.bin');
symlinkSync(packagePath('bin/treegrade.js'), join(installed, 'treegrade'));

async function runScript(script: string, cwd: string, env: Record<string, string> = {}, morePath = '') {
  const PATH = [morePath, dirname(process.execPath), '/usr/bin', '/bin'].filter(Boolean).join(':');
  const child = spawn('bash', ['-e', '-c', script.replace(/^npm install .*$/m, '')], {
    cwd,
    env: { PATH, HOME: home, ...env },
  });
  const [[status], stdout, stderr] = await Promise.all([
    once(child, 'close'),
    text(child.stdout),
    text(child.stderr),
  ]);
  return { status, output: stdout + stderr };
}

describe('with a server', () => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startTestServer();
  });
  afterAll(() => server.close());

  /** A course with full marks from a weak exercise, and a repository that mends it. */
  async function mendInRepository() {
    const course = await addCourse(server);
    const { exercises } = await succeeded(
      course.instructor.api('POST', '/publications', { exercises: [weak] }),
    );
    await course.assign({ exercises: [{ slug: exercises[0].slug }] });
    const student = await course.enrol();
    const { id } = await student.grade(slug, wrongOn(testedBy.strong));
    const repository = resolve(folderFor(strong), '../..');
    writeFileSync(join(repository, 'exercises/README.md'), 'Our exercises.\n');
    cpSync(packagePath('templates/tree-sum'), join(repository, 'exercises/not-yet-published'), {
      recursive: true,
    });
    return {
      repository,
      undo: () => succeeded(course.instructor.api('POST', `/exercises/${slug}/regrades/undo`, {})),
      env: { TREEGRADE_SERVER: server.url, TREEGRADE_TOKEN: course.instructor.token! },
      score: async () => (await student.waitFor(id)).result.score,
    };
  }

  test('GitHub Actions shows the fall in a pull request, applies it on a push, and leaves an undo standing', async () => {
    const { repository, env, score, undo } = await mendInRepository();
    const job = parseYaml(codeBlock('ci.md', 'workflows/exercises.yml')).jobs.exercises;
    const steps: { if?: string; run?: string }[] = job.steps;
    const GITHUB_PATH = join(home, 'github-path');
    await runScript(steps.find((step) => step.run && !step.if)!.run!, repository, { GITHUB_PATH });
    const runOn = (event: string) => {
      const step = steps.find((candidate) => candidate.if === `github.event_name == '${event}'`)!;
      return runScript(step.run!, repository, env, readFileSync(GITHUB_PATH, 'utf8').trim());
    };

    expect(Object.keys(job.env)).toEqual(expect.arrayContaining(Object.keys(env)));
    expect(await runOn('pull_request')).toEqual({
      status: 1,
      output: expect.stringContaining('100/100 → 70/100'),
    });
    expect(await score()).toBe(100);
    expect(await runOn('push')).toEqual({
      status: 0,
      output: expect.stringMatching(/not-yet-published~\d+: published/),
    });
    expect(await score()).toBe(70);

    await undo();
    expect(await runOn('pull_request')).toMatchObject({ status: 0 });
    expect(await runOn('push')).toMatchObject({ status: 0 });
    expect(await score()).toBe(100);
  });

  test('GitLab CI reports the fall as JUnit in a merge request, and applies it on the default branch', async () => {
    const { repository, env, score } = await mendInRepository();
    const pipeline = parseYaml(codeBlock('ci.md', '.gitlab-ci.yml'));
    const runJob = (name: string) =>
      runScript([...pipeline.default.before_script, ...pipeline[name].script].join('\n'), repository, env);

    expect(await runJob('preview')).toMatchObject({ status: 1 });
    const report = join(repository, pipeline.preview.artifacts.reports.junit);
    expect(await parseJunit(readFileSync(report, 'utf8'))).toMatchObject({ failures: 1 });
    expect(await score()).toBe(100);
    expect(await runJob('apply')).toMatchObject({ status: 0 });
    expect(await score()).toBe(70);
  });
});

test('a folder of submissions becomes a JUnit report', async () => {
  const cwd = folderOf({ 'submissions/ada.ts': rightAnswer, 'submissions/bo.ts': wrongAnswer });
  const script = codeBlock('ci.md', 'reports/grades.xml');
  expect(await runScript(script, cwd, {}, installed)).toMatchObject({ status: 1 });
  const report = await parseJunit(readFileSync(join(cwd, 'reports/grades.xml'), 'utf8'));
  expect(report).toMatchObject({ tests: 2, failures: 1 });
});

test("Gradescope's run_autograder finds the answer among a student's files", async () => {
  const root = folderOf({ 'submission/tree.ts': wrongAnswer, 'submission/queue.ts': 'class Queue {}' });
  const script = codeBlock('ci.md', '# run_autograder').replaceAll('/autograder', root);
  expect(await runScript(script, root, {}, installed)).toMatchObject({ status: 0 });
  expect(JSON.parse(readFileSync(join(root, 'results/results.json'), 'utf8'))).toMatchObject({
    score: expect.any(Number),
    output: expect.stringContaining('assumes-ordered'),
  });
});

describe('a second job takes all from the cache of the first', () => {
  const exercise = packagePath('templates/tree-sum');
  const [right, wrong] = ['solution.ts', 'mistakes/stops-at-zero.ts'].map((file) =>
    readFileSync(join(exercise, file), 'utf8'),
  );

  /** An entry is encrypted anew whenever it is made, so one that is the same was not made again. */
  function entriesIn(cache: string) {
    const entries = readdirSync(cache).map((name) => [name, readFileSync(join(cache, name), 'base64')]);
    expect(entries.length).toBeGreaterThan(0);
    return Object.fromEntries(entries);
  }

  /** Each job has a new checkout and a new home, and nothing of an earlier one but the path that was saved. */
  async function expectReuse(
    script: string,
    settings: (checkout: string, home: string) => { path: string; env?: object },
  ) {
    async function job(saved?: string) {
      const checkout = folderOf({ 'submissions/ada.ts': right, 'submissions/bo.ts': wrong });
      cpSync(exercise, join(checkout, 'exercises/tree-sum'), { recursive: true });
      const HOME = folderOf({});
      const { path, env } = settings(checkout, HOME);
      if (saved) cpSync(saved, path, { recursive: true });
      const run = await runScript(script, checkout, { HOME, ...env }, installed);
      expect(run).toEqual({ status: 1, output: expect.stringContaining('100/100') });
      return path;
    }
    const first = await job();
    expect(entriesIn(await job(first))).toEqual(entriesIn(first));
    expect(entriesIn(await job())).not.toEqual(entriesIn(first));
  }

  test('in GitHub Actions, though a submission fails', async () => {
    const { steps } = parseYaml(codeBlock('ci.md', 'workflows/grade.yml')).jobs.grade;
    const [restore, grade, save] = steps.slice(-3);
    expect(save).toMatchObject({ if: 'always()', with: { path: restore.with.path } });
    await expectReuse(grade.run, (_, home) => ({ path: restore.with.path.replace('~', home) }));
  });

  test('in GitLab CI, though a submission fails', async () => {
    const { variables, cache, script } = parseYaml(codeBlock('ci.md', '.treegrade-cache')).grade;
    expect(cache.when).toBe('always');
    await expectReuse(script.join('\n'), (checkout) => ({
      path: join(checkout, cache.paths[0]),
      env: { TREEGRADE_CACHE: variables.TREEGRADE_CACHE.replace('$CI_PROJECT_DIR', checkout) },
    }));
  });

  test("in Gradescope's image", async () => {
    const root = folderOf({ 'submission/tree.ts': wrong });
    cpSync(exercise, join(root, 'source/tree-sum'), { recursive: true });
    const block = (marker: string) => codeBlock('ci.md', marker).replaceAll('/autograder', root);
    const setUp = block('export TREEGRADE_CACHE');
    expect(await runScript(setUp, root, {}, installed)).toMatchObject({ status: 0 });
    const inImage = entriesIn(join(root, 'cache'));
    const grade = block('# run_autograder').replace('closest-value', join(root, 'source/tree-sum'));
    expect(await runScript(`${setUp.split('\n')[0]}\n${grade}`, root, {}, installed)).toMatchObject({
      status: 0,
    });
    expect(readFileSync(join(root, 'results/results.json'), 'utf8')).toContain('stops-at-zero');
    expect(entriesIn(join(root, 'cache'))).toEqual(inImage);
  });
});
