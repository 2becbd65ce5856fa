import assert from 'node:assert/strict';
import { appendFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { transformSync } from 'oxc-transform';
import pMap from 'p-map';
import { packagePath } from '../../../grader/parent/package-root.ts';
import { gradeWithJest, jestKilledAfter } from '../baselines/jest.ts';
import { plainCases } from '../baselines/plain-cases.ts';
import { classSubmissions, mixPeriod, slug, type SampleSubmission } from '../class-submissions.ts';
import { startNode, treegradeBin } from '../node-process.ts';
import type { Figure, Section } from '../section.ts';
import { median, timed } from '../statistics.ts';

type Saved = SampleSubmission & { path: string };

const cores = availableParallelism();
const perSecond = (count: number, milliseconds: number) => (1000 * count) / milliseconds;

function save(folder: string, submissions: SampleSubmission[]): Saved[] {
  mkdirSync(folder);
  return submissions.map((submission, index) => {
    const path = join(folder, `${String(index).padStart(5, '0')}.ts`);
    writeFileSync(path, submission.source);
    return { ...submission, path };
  });
}

async function treegradeRate(folder: string, submissions: SampleSubmission[]) {
  save(folder, submissions);
  const command = [treegradeBin, 'grade', slug, folder, '--scores-only', '--format', 'json'];
  const { stdout, milliseconds } = await startNode(command).finished;
  const kinds: Record<string, string> = {
    accepted: 'right',
    'step-limit': 'endless',
    'grader-error': 'fault',
  };
  assert.deepEqual(
    JSON.parse(stdout).map(({ verdict }: { verdict: string }) => kinds[verdict] ?? 'wrong'),
    submissions.map(({ kind }) => kind),
  );
  return perSecond(submissions.length, milliseconds);
}

async function jestRate(submissions: Saved[], casesFile: string) {
  const times = await pMap(submissions, (one) => gradeWithJest(one, casesFile), { concurrency: cores });
  // Summed, so that a core left idle at the end of this small sample doesn't count against Jest.
  return perSecond(submissions.length, times.reduce((sum, time) => sum + time) / cores);
}

async function floorRate(submissions: SampleSubmission[], casesFile: string) {
  const programs = submissions.map(({ source }) =>
    transformSync('a.ts', source).code.replace(/^export /gm, ''),
  );
  const commands = Array.from({ length: cores }, (_, core) => {
    const share = `${casesFile}.programs-${core}`;
    writeFileSync(share, JSON.stringify(programs.filter((_, index) => index % cores === core)));
    return [
      '--no-node-snapshot',
      join(import.meta.dirname, '../baselines/bare-isolate.ts'),
      casesFile,
      share,
    ];
  });
  const { value: runs, milliseconds } = await timed(() =>
    Promise.all(commands.map((command) => startNode(command).finished)),
  );
  const right = runs.reduce((sum, { stdout }) => sum + Number(stdout), 0);
  assert.equal(right, submissions.filter(({ kind }) => kind === 'right').length, runs[0].stderr);
  return perSecond(submissions.length, milliseconds);
}

/** The same exercise in a folder, with a cache that a right and a wrong file have filled. */
async function gradedBefore(scratch: string, submissions: Saved[]) {
  const exercise = join(scratch, slug);
  cpSync(packagePath('exercises', slug), exercise, { recursive: true });
  // Otherwise it would be the bundled version, whose feedback the build has prepared.
  appendFileSync(join(exercise, 'statement.md'), '\nRevised.\n');
  const env = { ...process.env, TREEGRADE_CACHE: join(scratch, 'cache') };
  await startNode([treegradeBin, 'grade', exercise, ...submissions.map(({ path }) => path)], { env })
    .finished;
  return { exercise, env };
}

async function coldFigures(submissions: Saved[], casesFile: string, scratch: string): Promise<Figure[]> {
  const { exercise, env } = await gradedBefore(scratch, submissions);
  async function timeGrade(slugOrFolder: string, { path, kind }: Saved) {
    const { status, milliseconds } = await startNode([treegradeBin, 'grade', slugOrFolder, path], { env })
      .finished;
    assert.equal(status, kind === 'right' ? 0 : 1);
    return milliseconds;
  }

  const figures: Figure[] = [];
  for (const [kind, chosen] of Map.groupBy(submissions, ({ kind }) => kind)) {
    const times = { bundled: [] as number[], folder: [] as number[], jest: [] as number[] };
    for (const submission of chosen) {
      times.bundled.push(await timeGrade(slug, submission));
      times.folder.push(await timeGrade(exercise, submission));
      times.jest.push(await gradeWithJest(submission, casesFile));
    }
    const jest = median(times.jest);
    const figure = (what: string, time: number, most: number): Figure => ({
      measure: `${what}: ${time.toFixed(0)} ms, to Jest's ${jest.toFixed(0)} ms`,
      value: `${(time / jest).toFixed(2)}×`,
      target: { text: `at most ${most}× (aim: 0.5×)`, met: time <= most * jest },
    });
    figures.push(
      figure(`one cold grade of a ${kind} file with feedback`, median(times.bundled), 1),
      figure(
        'the same, for a folder that was graded before',
        median(times.folder),
        kind === 'right' ? 0.85 : 1,
      ),
    );
  }
  return figures;
}

export const run: Section = async ({ quick, scratch }) => {
  const groups = plainCases();
  const casesFile = join(scratch, 'cases.json');
  writeFileSync(casesFile, JSON.stringify(groups));
  const submissions = classSubmissions(quick ? 300 : 2000);
  // A bare isolate has no meter to stop the endless ones.
  const finite = submissions.filter(({ kind }) => kind !== 'endless');
  const [warmUp, ...saved] = save(join(scratch, 'jest'), submissions.slice(0, 3 * mixPeriod));
  const forJest = saved.splice(0, quick ? 6 : mixPeriod);
  const some = (kind: string) => saved.filter((one) => one.kind === kind).slice(0, quick ? 1 : 7);

  // Jest gets a warm cache for its suite, as it would in a class's run.
  await gradeWithJest(warmUp, casesFile);
  const jest = await jestRate(forJest, casesFile);
  const treegrade = await treegradeRate(join(scratch, 'class'), submissions);
  const treegradeFinite = await treegradeRate(join(scratch, 'finite'), finite);
  const floor = await floorRate(finite, casesFile);

  const rate = (value: number) => `${value.toFixed(1)}/s`;
  return [
    {
      measure: `cases of ${slug}, on ${cores} cores in every row`,
      value: `${groups.flatMap((group) => group.cases).length}`,
    },
    {
      measure: `grade --scores-only, start included: ${submissions.length} sources, 1 in 5 wrong, 1 in ${mixPeriod} endless`,
      value: rate(treegrade),
    },
    {
      measure: `a Jest + @swc/jest process each: ${forJest.length} of them, an endless one killed after ${jestKilledAfter / 1000} s`,
      value: rate(jest),
    },
    {
      measure: 'ratio to Jest',
      value: `${(treegrade / jest).toFixed(1)}×`,
      target: { text: 'at least 50× (aim: 100×)', met: treegrade >= 50 * jest },
    },
    { measure: `grade --scores-only: the ${finite.length} that end`, value: rate(treegradeFinite) },
    { measure: 'the floor, a bare isolate each: the same, compiled beforehand', value: rate(floor) },
    { measure: 'time against the floor (aim: 1.25×)', value: `${(floor / treegradeFinite).toFixed(2)}×` },
    ...(await coldFigures([...some('right'), ...some('wrong')], casesFile, scratch)),
  ];
};
