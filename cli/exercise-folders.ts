import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isExerciseFolder } from '../grader/parent/exercise/folder.ts';

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** The folder itself if it is an exercise, or else the exercises directly inside it. */
export function exercisesAt(path: string): string[] {
  if (isExerciseFolder(path)) return [path];
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(path)
    .sort()
    .map((name) => join(path, name))
    .filter(isExerciseFolder);
}

/** `exercises/*` also names a README. Files alone are kept, so that the command can say what is wrong with them. */
export function withoutLooseFiles(paths: string[]): string[] {
  return paths.every(isFile) ? paths : paths.filter((path) => !isFile(path));
}
