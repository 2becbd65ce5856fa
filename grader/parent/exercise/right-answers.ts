import type { ExerciseSource } from '../../shared/exercise-version.ts';

/** The files that the author calls right, the reference first. */
export function rightAnswersOf({ files }: ExerciseSource): string[] {
  return ['solution.ts', ...Object.keys(files).filter((file) => /^alternatives\/.*\.ts$/.test(file))];
}
