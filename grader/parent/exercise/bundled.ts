import { existsSync, readFileSync } from 'node:fs';
import type { ExerciseSummary, ExerciseVersion } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import { packagePath } from '../package-root.ts';

export type BundledExercise = ExerciseSummary & { version: string };

function readBuilt(name: string): unknown {
  return JSON.parse(readFileSync(packagePath('dist/exercises', `${name}.json`), 'utf8'));
}

/** In order of study. `version` is the hash, so that a caller can tell what it has without loading it. */
export function listBundledExercises(): BundledExercise[] {
  return readBuilt('_index') as BundledExercise[];
}

export function preparedPath({ slug, hash }: ExerciseVersion, name: string): string {
  return packagePath('dist/exercises', slug, `${hash}.${name}.json`);
}

/** What the build worked out ahead for this very version; undefined unless it is a bundled one. */
export function readPrepared(version: ExerciseVersion, name: string): unknown {
  const path = preparedPath(version, name);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

export function isBundled(slug: string): boolean {
  return listBundledExercises().some((exercise) => exercise.slug === slug);
}

export function readBundledVersion(slug: string): ExerciseVersion {
  if (!isBundled(slug)) {
    throw new InputError(`There is no bundled exercise "${slug}". Run \`treegrade exercises\` to list them.`);
  }
  return readBuilt(slug) as ExerciseVersion;
}
