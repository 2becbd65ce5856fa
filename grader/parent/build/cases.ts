import * as z from 'zod/mini';
import type { Signature, TestCase } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import { buildInput } from '../../shared/notation/build-input.ts';
import { pack } from '../../shared/snapshot/pack.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { runnableProgram } from '../authors-program.ts';
import { askAuthor } from '../execution/ask-author.ts';
import { execute, type Halt } from '../execution/execute.ts';
import type { Lane } from '../execution/pool.ts';
import { createSuite } from '../execution/suite.ts';
import type { Judged } from '../judge/judge.ts';

/** A valid input that the reference has not answered yet. */
export interface Draft {
  input: Json[];
  packed: string;
  /** Its nodes or operations. */
  size: number;
  objectCount: number;
  visits?: number[];
  steps?: number;
  modelResults?: Json[];
}

export type SolvedCase = TestCase & { size: number; referenceSteps: number };

const admission = z.object({
  broken: z.optional(z.string()),
  steps: z.optional(z.number().check(z.gte(1), z.lte(1e9))),
  visits: z.optional(z.array(z.number())),
  modelResults: z.optional(z.array(z.custom<Json>())),
});

/**
 * Enough for a right answer that is a hundred times slower than the reference, or quadratic in the input.
 * The square stops growing where it would near the CPU backstop.
 */
function defaultSteps(referenceSteps: number, inputSize: number): number {
  return Math.min(200_000 + 100 * referenceSteps + 12 * Math.min(inputSize, 2500) ** 2, 1e9);
}

/** A draft, or what is wrong with the input. */
export function draftOf(signature: Signature, input: Json[]): Draft | string {
  try {
    const { values, nodes } = buildInput(signature, input);
    return { input, ...pack(values), size: signature.kind === 'class' ? input.length : nodes.flat().length };
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** For each input a draft with its budgets, or what is wrong with it. */
export async function admitInputs(
  author: Lane,
  exercise: Judged,
  inputs: Json[][],
  withModel = false,
): Promise<(Draft | string)[]> {
  const drafts = inputs.map((input) => draftOf(exercise.signature, input));
  const valid = drafts.flatMap((draft) => (typeof draft === 'string' ? [] : [draft.input]));
  const reply =
    valid.length > 0 ? await askAuthor(author, exercise, { kind: 'admit', inputs: valid, withModel }) : [];
  const admissions = z.array(z.unknown()).parse(reply).values();
  return drafts.map((draft) => {
    if (typeof draft === 'string') return draft;
    const { data } = admission.safeParse(admissions.next().value);
    if (!data) return 'Its budgets must be numbers, and steps from 1 to 10^9.';
    return data.broken === undefined ? { ...draft, ...data } : `The exercise requires that ${data.broken}.`;
  });
}

export interface SolveOptions {
  steps: number;
  cpuMilliseconds?: number;
  /** How many failures end the run. The result is then shorter. */
  patience: number;
  purpose?: 'charged';
}

/** Runs the reference on each draft, in a module of its own. */
export async function solve(
  author: Lane,
  exercise: Judged,
  drafts: Draft[],
  options: SolveOptions,
): Promise<(SolvedCase | Halt)[]> {
  if (drafts.length === 0) return [];
  const cases = drafts.map(({ packed }) => ({ packed, steps: options.steps, fresh: true }));
  const suite = createSuite(exercise, [{ cases, countSteps: true, patience: options.patience }]);
  const reference = await runnableProgram(author, exercise, 'solution.ts');
  const { halt, outcomes } = (await execute(author, reference, suite, options)).groups[0]!;
  if (halt) return [halt];
  return outcomes.map((outcome, index) => {
    if ('halt' in outcome) return outcome.halt;
    const { input, packed, size, objectCount, visits, steps } = drafts[index]!;
    const referenceSteps = outcome.steps!;
    const budget =
      steps === undefined ? defaultSteps(referenceSteps, Math.max(size, objectCount)) : Math.ceil(steps);
    return {
      input,
      packed,
      expected: outcome.answer,
      steps: budget,
      ...(visits && { visits }),
      size,
      referenceSteps,
    };
  });
}

export function isSolved(result: SolvedCase | Halt): result is SolvedCase {
  return 'expected' in result;
}

/** For inputs that are no part of the grade. */
export const PRACTICE: SolveOptions = { steps: 5_000_000, patience: 5 };

/** The inputs that are valid and that the reference can answer, as cases. */
export async function practiceCases(
  author: Lane,
  exercise: Judged,
  inputs: Json[][],
  options = PRACTICE,
): Promise<SolvedCase[]> {
  const drafts = (await admitInputs(author, exercise, inputs)).filter((draft) => typeof draft !== 'string');
  return (await solve(author, exercise, drafts, options)).filter(isSolved);
}

export async function generateInputs(
  author: Lane,
  exercise: Judged,
  orders: { seed: string; size: number }[],
): Promise<Json[][]> {
  return z
    .array(z.custom<Json[]>(Array.isArray))
    .parse(await askAuthor(author, exercise, { kind: 'generate', orders }));
}
