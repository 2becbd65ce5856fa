import assert from 'node:assert/strict';
import { join } from 'node:path';
import { readBundledVersion } from '../../../grader/parent/exercise/bundled.ts';
import { Grader } from '../../../grader/parent/grader.ts';
import type { ExerciseVersion } from '../../../grader/shared/exercise-version.ts';
import { sqliteFileIn } from '../../../server/base/settings.ts';
import { openStore } from '../../../server/base/store/open-store.ts';
import { publishBundledExercises } from '../../../server/exercises/publish-bundled.ts';
import { publishVersion } from '../../../server/exercises/publish.ts';
import { storeGradedClass } from '../../server/regrade/graded-class.ts';
import { classSubmissions, slug } from '../class-submissions.ts';
import { startNode, treegradeBin } from '../node-process.ts';
import { peakMemoryOfTree } from '../process-memory.ts';
import type { Section } from '../section.ts';

/** Every submission starts with full marks, as if the earlier version had tested nothing. */
async function storeClass(data: string, count: number, grader: Grader, next: ExerciseVersion) {
  const version = readBundledVersion(slug);
  const result = await grader.grade(version, version.files['solution.ts']);
  const submissions = classSubmissions(count);
  const store = await openStore({ dialect: 'sqlite', file: sqliteFileIn(data) });
  try {
    await publishBundledExercises(store);
    await storeGradedClass(
      store,
      result,
      submissions.map(({ source }) => source),
    );
    await publishVersion(store, next);
  } finally {
    await store.close();
  }
  return submissions.filter(({ kind }) => kind !== 'right').length;
}

async function measure(data: string, count: number) {
  const grader = new Grader({ jobs: 1 });
  let failing;
  try {
    const { files } = readBundledVersion(slug);
    const next = await grader.build({
      slug,
      files: { ...files, 'statement.md': `${files['statement.md']}\nRevised.\n` },
    });
    failing = await storeClass(data, count, grader, next);
  } finally {
    await grader.close();
  }
  const { pid, finished } = startNode([treegradeBin, 'regrade', slug, '--data', data, '--format', 'json'], {
    env: { ...process.env, DATABASE_URL: '' },
  });
  const memory = await peakMemoryOfTree(pid, finished);
  const { stdout, stderr, status, milliseconds } = await finished;
  assert.equal(status, 0, stderr);
  const { outcome, graded, down } = JSON.parse(stdout);
  assert.deepEqual({ outcome, graded, down }, { outcome: 'applied', graded: count, down: failing });
  return { count, memory, seconds: milliseconds / 1000 };
}

export const run: Section = async ({ quick, scratch }) => {
  const count = quick ? 100 : 1000;
  const small = await measure(join(scratch, 'small'), count);
  const large = await measure(join(scratch, 'large'), 10 * count);
  const [time, memory] = [large.seconds / small.seconds, large.memory / small.memory];
  return [
    ...[small, large].map(({ count, seconds, memory }) => ({
      measure: `a real regrade of ${count} stored, distinct submissions`,
      value: `${seconds.toFixed(1)} s, ${memory.toFixed(0)} MiB`,
    })),
    {
      measure: 'ratio of time',
      value: `${time.toFixed(2)}×`,
      target: { text: 'at most 11×', met: time <= 11 },
    },
    {
      measure: 'ratio of peak memory, children included',
      value: `${memory.toFixed(2)}×`,
      target: { text: 'at most 1.5×', met: memory <= 1.5 },
    },
  ];
};
