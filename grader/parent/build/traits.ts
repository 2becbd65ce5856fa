import * as z from 'zod/mini';
import type { ExerciseSource } from '../../shared/exercise-version.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { askAuthor } from '../execution/ask-author.ts';
import type { Lane } from '../execution/pool.ts';

const names = z.array(z.string());

/**
 * The names of the traits that each valid input has: the exercise's own first, then those that come with its types.
 * Each completes "Right on every input we tried, except when …". Throws ExerciseError if an author's trait throws.
 */
export async function traitsOf(
  author: Lane,
  exercise: ExerciseSource,
  inputs: Json[][],
): Promise<string[][]> {
  if (inputs.length === 0) return [];
  const reply = await askAuthor(author, exercise, { kind: 'traits', inputs });
  return z.array(names).check(z.length(inputs.length)).parse(reply);
}

/** The traits that the groups are cut by: the exercise's own, and the common ones that a group names. */
export async function specialTraitsOf(author: Lane, exercise: ExerciseSource): Promise<string[]> {
  return names.parse(await askAuthor(author, exercise, { kind: 'special-traits' }));
}
