import { createHash } from 'node:crypto';
import { exerciseFor, signatureFor } from '../../shared/callables.ts';
import type { ExerciseSource, Rules, Signature, TestCase } from '../../shared/exercise-version.ts';
import type { Breach } from '../../shared/protocol/author-requests.ts';
import { cut } from '../../shared/values/preview.ts';
import type { Outcome } from '../execution/execute.ts';
import type { Lane } from '../execution/pool.ts';
import { readAnswer, type Answer } from './answer.ts';
import { askChecker } from './checker.ts';
import { unmetDemand } from './demands.ts';
import { malformedValue, wrongEnding, wrongOperation, wrongState, wrongValue } from './difference.ts';
import { withExpectedException } from './exceptions.ts';
import { ACCEPTED, type Finding } from './finding.ts';
import { explainHalt } from './halt-message.ts';
import { findingOf, malformedMoment } from './invariant.ts';
import { wrongCalls } from './notes.ts';

export type Judged = ExerciseSource & { signature: Signature; rules: Rules };

export interface JudgeOptions {
  /** Judge every case, not only up to the first that fails. */
  all?: boolean;
  /** The answers are the reference's own, so being the same as those proves nothing. */
  isReference?: boolean;
}

const ANSWERS_REMEMBERED = 32;

/** A class gives the same few answers to a case again and again, and reading one costs far more than hashing it. */
const remembered = new WeakMap<TestCase, Map<string, Finding>>();

function remember(testCase: TestCase, key: string, finding: Finding): Finding {
  const findings = remembered.get(testCase) ?? new Map<string, Finding>();
  if (findings.size === ANSWERS_REMEMBERED) findings.clear();
  remembered.set(testCase, findings.set(key, finding));
  return finding;
}

/** All that can be told without the exercise's checker. */
function findProblem(
  { signature, rules }: Judged,
  testCase: TestCase,
  actual: Answer,
): Breach | string | undefined {
  const expected = readAnswer(signature, testCase, testCase.expected);
  if (signature.kind === 'class') {
    const wrong = wrongOperation(signature, testCase.input, expected, actual);
    const resultsAreRight =
      !wrong || (wrong === actual.malformed?.message && actual.malformed.operation === testCase.input.length);
    return (
      (resultsAreRight ? malformedMoment(signature, actual) : undefined) ??
      wrong ??
      (rules.hasChecker ? undefined : wrongState(signature, expected, actual)) ??
      wrongCalls(expected.notes, actual.notes, true)
    );
  }
  const { endedEarly } = actual;
  return (
    wrongEnding(signature, expected, actual) ??
    malformedValue(expected, actual) ??
    (rules.hasChecker || endedEarly ? undefined : wrongValue(signature, testCase.input, expected, actual)) ??
    unmetDemand(signature, rules.demands, testCase, actual) ??
    wrongCalls(expected.notes, actual.notes, false)
  );
}

function overVisits(signature: Signature, budget: number[] = [], visits: number[] = []): Finding | undefined {
  const index = budget.findIndex((allowed, at) => (visits[at] ?? 0) > allowed);
  if (index < 0) return undefined;
  const isLazy = signature.kind === 'function' && signature.returns.kind === 'iterable';
  const when = isLazy ? ` before it gave ${index === 0 ? 'its first value' : `value ${index + 1}`}` : '';
  return {
    verdict: 'step-limit',
    message: `Your code read ${visits[index]} nodes${when}, but may read only ${budget[index]} here.`,
  };
}

/** A finding for each outcome. Without `all`, they end with the first that is not accepted. */
export async function judgeCases(
  author: Lane,
  exercise: Judged,
  cases: TestCase[],
  outcomes: Outcome[],
  options: JudgeOptions = {},
): Promise<Finding[]> {
  const findings: Finding[] = [];
  const forChecker: { index: number; key: string; answer: string }[] = [];

  function judgeAnswer(index: number, answer: string): Finding {
    const testCase = cases[index]!;
    if (answer === testCase.expected && !options.isReference) return ACCEPTED;
    const key = createHash('sha256').update(answer).digest('base64');
    const known = remembered.get(testCase)?.get(key);
    if (known) return known;
    const called = exerciseFor(exercise, testCase.input);
    const actual = readAnswer(called.signature, testCase, answer);
    const problem = findProblem(called, testCase, actual);
    if (problem || !called.rules.hasChecker || actual.endedEarly)
      return remember(
        testCase,
        key,
        problem ? findingOf(exercise.signature, testCase.input, problem) : ACCEPTED,
      );
    forChecker.push({ index, key, answer });
    return ACCEPTED;
  }

  for (const [index, outcome] of outcomes.entries()) {
    const signature = signatureFor(exercise.signature, cases[index]!.input);
    let finding =
      'halt' in outcome
        ? withExpectedException(explainHalt(outcome.halt, signature), signature, cases[index]!, outcome.halt)
        : judgeAnswer(index, outcome.answer);
    if (finding === ACCEPTED && 'answer' in outcome) {
      finding = overVisits(signature, cases[index]!.visits, outcome.visits) ?? ACCEPTED;
    }
    findings.push(finding);
    if (finding !== ACCEPTED && !options.all) break;
  }
  if (forChecker.length === 0) return findings;

  const items = forChecker.map(({ index, answer }) => {
    const { input, packed, expected } = cases[index]!;
    return { input, packed, expected, answer };
  });
  const problems = await askChecker(author, exercise, items);
  forChecker.forEach(({ index, key }, at) => {
    const problem = typeof problems[at] === 'string' ? cut(problems[at], 500) : problems[at];
    const finding = remember(
      cases[index]!,
      key,
      problem ? findingOf(exercise.signature, cases[index]!.input, problem) : ACCEPTED,
    );
    if (finding !== ACCEPTED) findings[index] = finding;
  });
  const firstFailure = findings.findIndex((finding) => finding !== ACCEPTED);
  return options.all || firstFailure < 0 ? findings : findings.slice(0, firstFailure + 1);
}
