import type { ExerciseSource } from '../shared/exercise-version.ts';
import type { Halt } from './execution/execute.ts';
import type { Lane } from './execution/pool.ts';
import { programOf } from './exercise/programs.ts';
import { leaveOutFailures, type Loading } from './leave-out.ts';

interface Runnable {
  text: string;
  /** Why a statement was left out of it, if one was. */
  cause?: Halt;
}

const known = new WeakMap<ExerciseSource['files'], Map<string, Runnable>>();

/** One of the exercise's own programs, ready to run. An author's try-out code may fail as a student's may. */
export async function makeRunnable(
  author: Lane,
  exercise: ExerciseSource & Loading,
  file: string,
): Promise<Runnable> {
  const programs = known.get(exercise.files) ?? new Map<string, Runnable>();
  known.set(exercise.files, programs);
  if (!programs.has(file)) {
    const text = programOf(exercise, file);
    const pruned = await leaveOutFailures(author, exercise, text);
    programs.set(file, pruned && !pruned.setsUp ? pruned : { text });
  }
  return programs.get(file)!;
}

export async function runnableProgram(
  author: Lane,
  exercise: ExerciseSource & Loading,
  file: string,
): Promise<string> {
  return (await makeRunnable(author, exercise, file)).text;
}
