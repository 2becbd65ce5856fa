import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { Lane } from '../execution/pool.ts';
import { rungsOf } from './growth.ts';
import { knownOf } from './mistake.ts';
import { practiceCasesOf } from './practice-inputs.ts';
import { knownOfSpec } from './spec/mistake.ts';

/** All that feedback needs of an exercise before it has seen a submission, by name. */
export function prepareFeedback(
  author: Lane,
  version: ExerciseVersion,
): Promise<[name: string, data: unknown][]> {
  return Promise.all(
    (version.spec ? [knownOfSpec] : [practiceCasesOf, knownOf, rungsOf]).map(
      async (work): Promise<[string, unknown]> => [work.preparedName, await work(author, version)],
    ),
  );
}
