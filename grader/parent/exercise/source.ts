import type { ExerciseSource } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import { limits } from '../../shared/limits.ts';
import { cut } from '../../shared/values/preview.ts';

const SLUG = /^[a-z0-9]+(-[a-z0-9]+)*$/;
const PATH = /^([\p{L}\p{N}_][\p{L}\p{N}_ .()-]*\/){0,3}[\p{L}\p{N}_][\p{L}\p{N}_ .()-]*\.(ts|md)$/u;

export function validateSlug(slug: string): void {
  if (SLUG.test(slug) && slug.length <= 64) return;
  throw new InputError(
    `"${cut(slug, 80)}" cannot name an exercise. Use up to 64 lower-case letters, digits and hyphens, as in "tree-sum".`,
  );
}

/** Checks the name, the paths and the size; not what the files say. Throws InputError. */
export function validateExerciseSource({ slug, files }: ExerciseSource): void {
  validateSlug(slug);
  const entries = Object.entries(files);
  if (entries.length > limits.exerciseFiles)
    throw new InputError(`${slug} has more than ${limits.exerciseFiles} files.`);
  let bytes = 0;
  for (const [path, text] of entries) {
    if (!PATH.test(path) || path.length > 200) {
      throw new InputError(
        `"${cut(path, 80)}" is not a plain path of a .ts or .md file inside the exercise.`,
      );
    }
    bytes += Buffer.byteLength(text);
  }
  if (bytes > limits.exerciseBytes)
    throw new InputError(`${slug} is larger than ${limits.exerciseBytes / 2 ** 20} MiB.`);
}

/** The same on every checkout: sorted, with Unix line ends and no byte-order marks. */
export function normalizeSource({ slug, files }: ExerciseSource): ExerciseSource {
  const paths = Object.keys(files).sort();
  const clean = (path: string): string => files[path]!.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  return { slug, files: Object.fromEntries(paths.map((path) => [path, clean(path)])) };
}
