import { PORTABLE_MARK, type PortableSource } from '../shared/protocol/portable.ts';
import type { Portable } from '../shared/values/type-spec.ts';
import type { Type } from './type.ts';

export type AnyFunction = (...given: never[]) => unknown;

/** Cases, traits and `check` know a callback by its name. Code is handed the function. */
export interface Callback<Choices> extends Type<keyof Choices & string, keyof Choices & string> {
  /** For the type checker only. */
  readonly handed?: Choices[keyof Choices];
}

/** With the function itself, which JSON leaves out, for a model. */
export type Choice = Portable & { run: AnyFunction };

const MARKED = new RegExp(`/\\*${PORTABLE_MARK}([^/]*)\\*/`);

/** The source of a function that is to run beside the student's code, where the rest of exercise.ts is not. */
export function portable(what: string, given: unknown): Portable {
  const [, marked] = (typeof given === 'function' && MARKED.exec(given.toString())) || [];
  if (!marked)
    throw new TypeError(`${what} must be a function that is written out, such as (x) => String(x).`);
  const { text, code, borrows } = JSON.parse(marked) as PortableSource;
  if (borrows === undefined) return { text, code };
  throw new TypeError(
    `${what} uses \`${borrows}\` from the rest of exercise.ts, which does not go with it to the student's code. Write what it needs inside it.`,
  );
}

/**
 * An argument that is one of these functions; a case names which. They may use nothing else of exercise.ts.
 * When `watched`, the order and the arguments of its calls are part of the answer.
 */
export function callback<Choices extends Record<string, AnyFunction>>(
  choices: Choices,
  options?: { watched?: boolean },
): Callback<Choices> {
  const lifted = Object.entries(choices ?? {}).map(([name, run]): [string, Choice] => [
    name,
    { ...portable(`The callback ${name}`, run), run },
  ]);
  return { spec: { kind: 'callback', choices: Object.fromEntries(lifted), ...options } };
}
