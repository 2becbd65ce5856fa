import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import {
  listBundledExercises,
  preparedPath,
  readBundledVersion,
} from '../../grader/parent/exercise/bundled.ts';
import type { BuildStep } from './step.ts';

/** Spares a cold `grade` from running the known mistakes first. A server works this out on first use instead. */
export const exerciseFeedback: BuildStep = {
  name: 'feedback',
  inputs: ['dist/stamps/exercises'],
  outputs: [],
  notForServing: true,
  async run() {
    const { Grader } = await import('../../grader/parent/grader.ts');
    const { default: pMap } = await import('p-map');
    const grader = new Grader();

    async function prepare(slug: string): Promise<void> {
      const version = readBundledVersion(slug);
      const prepared = await grader.prepareFeedback(version);
      mkdirSync(`dist/exercises/${slug}`, { recursive: true });
      for (const [name, data] of prepared) writeFileSync(preparedPath(version, name), JSON.stringify(data));
    }

    try {
      // Building an exercise anew removes its folder.
      const missing = listBundledExercises().filter(({ slug }) => !existsSync(`dist/exercises/${slug}`));
      await pMap(missing, ({ slug }) => prepare(slug), { concurrency: 2 });
    } finally {
      await grader.close();
    }
  },
};
