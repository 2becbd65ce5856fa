import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { limits } from '../../../grader/shared/limits.ts';
import type { SampleSubmission } from '../class-submissions.ts';
import { startNode } from '../node-process.ts';

const require = createRequire(import.meta.url);

/** Jest's own timeout cannot stop a loop that never yields, so its process is killed after Treegrade's backstop. */
export const jestKilledAfter = limits.cpuMilliseconds;

/** Grades one file in a Jest process of its own, and gives the milliseconds taken. */
export async function gradeWithJest({ path, kind }: SampleSubmission & { path: string }, casesFile: string) {
  const config = {
    rootDir: import.meta.dirname,
    testMatch: ['**/jest-suite.ts'],
    transform: { '\\.ts$': [require.resolve('@swc/jest'), { jsc: { target: 'es2023' } }] },
    cacheDirectory: join(dirname(casesFile), 'jest-cache'),
    watchman: false,
  };
  const { status, stdout, stderr, milliseconds } = await startNode(
    [require.resolve('jest/bin/jest'), '--runInBand', '--json', '--config', JSON.stringify(config)],
    {
      env: { ...process.env, SUBMISSION: path, CASES: casesFile },
      ...(kind === 'endless' && { timeout: jestKilledAfter, killSignal: 'SIGKILL' }),
    },
  ).finished;
  assert.equal(status, { right: 0, wrong: 1, endless: null }[kind], `Jest misjudged ${path}:\n${stderr}`);
  if (kind === 'wrong') assert.ok(JSON.parse(stdout).numFailedTests > 0, `Jest ran no test:\n${stderr}`);
  return milliseconds;
}
