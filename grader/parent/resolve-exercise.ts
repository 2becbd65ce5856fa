import { existsSync } from 'node:fs';
import type { ExerciseVersion } from '../shared/exercise-version.ts';
import { isBundled, readBundledVersion } from './exercise/bundled.ts';
import { isExerciseFolder, readExerciseFolder } from './exercise/folder.ts';
import type { Grader } from './grader.ts';

/** An exercise folder of that name comes before a bundled exercise. */
export async function resolveExercise(grader: Grader, slugOrFolder: string): Promise<ExerciseVersion> {
  if (isExerciseFolder(slugOrFolder)) return grader.build(readExerciseFolder(slugOrFolder));
  const isPath = /[\\/.]/.test(slugOrFolder) || (existsSync(slugOrFolder) && !isBundled(slugOrFolder));
  return isPath ? grader.build(readExerciseFolder(slugOrFolder)) : readBundledVersion(slugOrFolder);
}
