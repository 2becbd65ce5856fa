import type { ExerciseSource } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';

/** Something for an exercise's author to mend. `file` is a path inside the exercise's folder. */
export interface Problem {
  file: string;
  line: number;
  message: string;
}

export function describeProblem({ file, line, message }: Problem, folder: string): string {
  return `${folder}/${file}:${line}: ${message}`;
}

/** The line that quotes `name`, or else the first that holds `text`, or else the first. */
export function lineOf({ files }: ExerciseSource, file: string, name: string, text = ''): number {
  const lines = (files[file] ?? '').split('\n');
  const quoting = name
    ? lines.findIndex((line) => line.includes(`'${name}'`) || line.includes(`"${name}"`))
    : -1;
  return Math.max(quoting >= 0 ? quoting : lines.findIndex((line) => line.includes(text)), 0) + 1;
}

/** An exercise cannot be built. */
export class ExerciseError extends InputError {
  override name = 'ExerciseError';
  readonly problem: Problem;

  constructor(slug: string, problem: Problem) {
    super(describeProblem(problem, slug));
    this.problem = problem;
  }
}
