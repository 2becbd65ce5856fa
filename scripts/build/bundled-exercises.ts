import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { BundledExercise } from '../../grader/parent/exercise/bundled.ts';
import { hashOf, type BuildStep } from './step.ts';

const INDEX = 'dist/exercises/_index.json';
/** The hash of what each exercise was last built from. */
const STAMPS = 'dist/stamps/each-exercise.json';
const builder = [
  'dist/sandbox',
  'grader/parent/build',
  'grader/parent/execution',
  'grader/parent/exercise',
  'grader/parent/feedback',
  'grader/parent/judge',
  'grader/shared/notation',
  'grader/shared/protocol',
  'grader/shared/snapshot',
  'grader/shared/structures',
  'grader/shared/traits',
  'grader/shared/values',
];

function readJson<T>(path: string, missing: T): T {
  return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as T) : missing;
}

/** Built ahead, so that neither a start nor a cold `grade` has to generate cases . */
export const bundledExercises: BuildStep = {
  name: 'exercises',
  inputs: ['exercises', ...builder],
  outputs: [INDEX],
  async run() {
    const { Grader } = await import('../../grader/parent/grader.ts');
    const { isExerciseFolder, readExerciseFolder } = await import('../../grader/parent/exercise/folder.ts');
    const { default: pMap } = await import('p-map');
    const grader = new Grader();
    const builderHash = hashOf(builder);
    const built = readJson<BundledExercise[]>(INDEX, []);
    const stamps = readJson<Record<string, string>>(STAMPS, {});
    mkdirSync('dist/exercises', { recursive: true });

    async function build(slug: string): Promise<BundledExercise> {
      const stamp = builderHash + hashOf([`exercises/${slug}`]);
      const known = built.find((exercise) => exercise.slug === slug);
      if (known && stamps[slug] === stamp) return known;
      const version = await grader.build(readExerciseFolder(`exercises/${slug}`));
      writeFileSync(`dist/exercises/${slug}.json`, JSON.stringify(version));
      rmSync(`dist/exercises/${slug}`, { recursive: true, force: true });

      stamps[slug] = stamp;
      const { title, topic, difficulty, order, fixTheBug, hash } = version;
      return { slug, title, topic, difficulty, order, fixTheBug, version: hash };
    }

    try {
      const slugs = readdirSync('exercises').filter((slug) => isExerciseFolder(`exercises/${slug}`));
      const index = await pMap(slugs, build, { concurrency: grader.jobs + 1 });
      writeFileSync(INDEX, JSON.stringify(index.sort((a, b) => a.order - b.order)));
      writeFileSync(STAMPS, JSON.stringify(stamps));
    } finally {
      await grader.close();
    }
  },
};
