import * as z from 'zod/mini';
import type { ExerciseSource, Signature } from '../../shared/exercise-version.ts';
import type { Breach, CheckItem } from '../../shared/protocol/author-requests.ts';
import { cut } from '../../shared/values/preview.ts';
import { askAuthor } from '../execution/ask-author.ts';
import type { Lane } from '../execution/pool.ts';
import { formatCall } from '../exercise/call-text.ts';
import { ExerciseError, type Problem } from '../exercise/problem.ts';

type Checked = ExerciseSource & { signature: Signature };

const checkerReply = z.array(
  z.nullable(
    z.union([z.string(), z.object({ afterOperation: z.int().check(z.gte(0)), message: z.string() })]),
  ),
);

/** The exercise's checker threw, or ran out of steps, time or memory, on one of these answers. */
export class CheckerFailure extends ExerciseError {
  /** The code that gave them, such as "mistakes/skips-zero.ts". */
  answersOf = 'a program';
  readonly #author: Lane;
  readonly #exercise: Checked;
  readonly #items: CheckItem[];

  constructor(author: Lane, exercise: Checked, items: CheckItem[], problem: Problem) {
    super(exercise.slug, problem);
    this.#author = author;
    this.#exercise = exercise;
    this.#items = items;
  }

  /** Names the code and the case. A checker that dies cannot tell which it was on, so this asks again, by halves. */
  async explain(): Promise<Problem> {
    const items = this.#items;
    const middle = Math.ceil(items.length / 2);
    for (const half of items.length > 1 ? [items.slice(0, middle), items.slice(middle)] : []) {
      try {
        await blaming(this.answersOf, askChecker(this.#author, this.#exercise, half));
      } catch (error) {
        if (error instanceof CheckerFailure) return error.explain();
        throw error;
      }
    }
    const call = cut(formatCall(this.#exercise.signature, items[0]!.input).replaceAll('\n', '; '), 200);
    const cases = items.length > 1 ? `${items.length} cases in a row, from ${call} on` : call;
    const { file, line, message } = this.problem;
    const { signature } = this.#exercise;
    const checker =
      signature.kind === 'class' && signature.hasInvariant ? '`invariant` or `check`' : '`check`';
    const checkerLine =
      this.#exercise.files[file]!.split('\n').findIndex((text) => /\b(check|invariant)\s*[:(,]/.test(text)) +
      1;
    return {
      file,
      line: line > 1 ? line : checkerLine || 1,
      message: `${checker} fails on what ${this.answersOf} gives for ${cases}: ${message}`,
    };
  }
}

/** Tells a checker's failure in `judging` whose answers those were. */
export async function blaming<T>(answersOf: string, judging: Promise<T>): Promise<T> {
  try {
    return await judging;
  } catch (error) {
    if (error instanceof CheckerFailure) error.answersOf = answersOf;
    throw error;
  }
}

/** For each answer, what the exercise's checker finds wrong with it, or null. Throws CheckerFailure. */
export async function askChecker(
  author: Lane,
  exercise: Checked,
  items: CheckItem[],
): Promise<(Breach | string | null)[]> {
  try {
    return checkerReply
      .check(z.length(items.length))
      .parse(await askAuthor(author, exercise, { kind: 'check', items }));
  } catch (error) {
    throw error instanceof ExerciseError ? new CheckerFailure(author, exercise, items, error.problem) : error;
  }
}
