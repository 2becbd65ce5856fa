import { InputError } from '../input-error.ts';

/** Something for an exercise's author to mend. `file` is a path inside the exercise's folder. */
export interface Problem {
  file: string;
  line: number;
  message: string;
}

export function describeProblem({ file, line, message }: Problem, folder: string): string {
  return `${folder}/${file}:${line}: ${message}`;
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
