import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { transformSync } from 'oxc-transform';
import pMap from 'p-map';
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

async function coldFigures(submissions: Saved[], casesFile: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [kind, chosen] of Map.groupBy(submissions, ({ kind }) => kind)) {
    const times = { treegrade: [] as number[], jest: [] as number[] };
    for (const submission of chosen) {
      const { status, milliseconds } = await startNode([treegradeBin, 'grade', slug, submission.path])
        .finished;
      assert.equal(status, kind === 'right' ? 0 : 1);
      times.treegrade.push(milliseconds);
      times.jest.push(await gradeWithJest(submission, casesFile));
    }
    const [treegrade, jest] = [median(times.treegrade), median(times.jest)];
    figures.push({
      measure: `one cold grade of a ${kind} file with feedback: ${treegrade.toFixed(0)} ms, to Jest's ${jest.toFixed(0)} ms`,
      value: `${(treegrade / jest).toFixed(2)}×`,
      target: { text: 'no slower (aim: 0.5×)', met: treegrade <= jest },
    });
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
      target: { text: 'at least 40× (aim: 100×)', met: treegrade >= 40 * jest },
    },
    { measure: `grade --scores-only: the ${finite.length} that end`, value: rate(treegradeFinite) },
    { measure: 'the floor, a bare isolate each: the same, compiled beforehand', value: rate(floor) },
    { measure: 'time against the floor (aim: 1.25×)', value: `${(floor / treegradeFinite).toFixed(2)}×` },
    ...(await coldFigures([...some('right'), ...some('wrong')], casesFile)),
  ];
};
