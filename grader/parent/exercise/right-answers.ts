import type { ExerciseSource } from '../../shared/exercise-version.ts';
import { programsAmong } from './programs.ts';

/** The files that the author calls right, the reference first. */
export function rightAnswersOf({ files }: ExerciseSource): string[] {
  const inFolder = Object.keys(files).filter((file) => /^alternatives\/.*\.ts$/.test(file));
  return ['solution.ts', ...programsAmong({ files }, inFolder)];
}
