import type { ExerciseSource } from '../../shared/exercise-version.ts';
import { packagePath } from '../package-root.ts';
import { readExerciseFolder } from './folder.ts';
import { validateSlug } from './source.ts';

export function titleOf(slug: string): string {
  return slug.charAt(0).toUpperCase() + slug.slice(1).replaceAll('-', ' ');
}

/** A small exercise that passes `check` as it stands, titled after the slug. */
export function templateExercise(slug: string): ExerciseSource {
  validateSlug(slug);
  const { files } = readExerciseFolder(packagePath('templates/tree-sum'));
  return {
    slug,
    files: { ...files, 'exercise.ts': files['exercise.ts']!.replace("'Tree sum'", `'${titleOf(slug)}'`) },
  };
}
