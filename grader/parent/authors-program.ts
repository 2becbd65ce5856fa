import type { ExerciseSource } from '../shared/exercise-version.ts';
import type { Lane } from './execution/pool.ts';
import { programOf } from './exercise/programs.ts';
import { leaveOutFailures, type Loading } from './leave-out.ts';

const known = new WeakMap<ExerciseSource['files'], Map<string, string>>();

/** One of the exercise's own programs, ready to run. An author's try-out code may fail as a student's may. */
export async function runnableProgram(
  author: Lane,
  exercise: ExerciseSource & Loading,
  file: string,
): Promise<string> {
  const programs = known.get(exercise.files) ?? new Map<string, string>();
  known.set(exercise.files, programs);
  if (!programs.has(file)) {
    const text = programOf(exercise, file);
    const pruned = await leaveOutFailures(author, exercise, text);
    programs.set(file, pruned && !pruned.setsUp ? pruned.text : text);
  }
  return programs.get(file)!;
}
