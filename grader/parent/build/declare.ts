import type { ExerciseSource } from '../../shared/exercise-version.ts';
import { isObject } from '../../shared/values/fields.ts';
import type { Lane } from '../execution/pool.ts';
import { providedDeclarations } from '../exercise/declarations.ts';
import { ExerciseError } from '../exercise/problem.ts';
import { normalizeSource } from '../exercise/source.ts';
import { parseDescription } from './description.ts';
import { askStrictly } from './unknown-names.ts';

/** Only `exercise.ts` has to work, since an author wants the types while the reference is still to be written. */
export async function declareProvided(author: Lane, given: ExerciseSource): Promise<string | null> {
  const source = normalizeSource(given);
  if (!('exercise.ts' in source.files)) return null;
  try {
    const reply = await askStrictly(author, source, { kind: 'describe', disturbed: false });
    if (isObject(reply) && 'spec' in reply) return providedDeclarations();
    return providedDeclarations(parseDescription(source, reply).signature);
  } catch (error) {
    if (error instanceof ExerciseError) return null;
    throw error;
  }
}
