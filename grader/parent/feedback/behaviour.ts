import { exerciseFor, signatureFor } from '../../shared/callables.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import type { Halt } from '../execution/execute.ts';
import { answerType, operationOf } from '../exercise/signature.ts';
import { readAnswer } from '../judge/answer.ts';
import { canonical, sameValue } from '../judge/compare.ts';
import { unmetDemand } from '../judge/demands.ts';
import type { Judged } from '../judge/judge.ts';
import { wrongCalls } from '../judge/notes.ts';
import { failed, ranOutOfSteps, type PracticeRun, type Trial } from './practice.ts';

/** What a program does on the practice inputs, with all that depends on how it is written left out. */
export interface Behaviour {
  /** For each case of each group, how it failed; empty where it passed. */
  marks: string[][];
  /** The cases alone, beyond the very smallest, on which it does something other than what it mostly does. */
  telling: number[];
  /** It hardly takes a step, as a stub does. */
  isIdle: boolean;
}

export const TOO_MANY_VISITS = 'visits';

/** A program that is merely slow still finishes on this many nodes or operations. */
const SMALL = 4;
const AGREEMENT_NEEDED = 0.8;

function markOfHalt({ verdict, message }: Halt): string {
  // The same bug never ends in a loop, overflows in a recursion, and floods as a generator.
  if (verdict === 'step-limit' || verdict === 'depth-limit' || verdict === 'wrong-answer') return 'endless';
  if (verdict !== 'runtime-error') return verdict;
  return /^TypeError: .*\b(null|undefined)\b/.test(message) ? 'missing node' : message.split(':')[0]!;
}

/** A class gives the same few wrong answers to an input, and reading them is most of the parent's work. */
const marksByCase = new WeakMap<Trial['testCase'], Map<string, string>>();
const MARKS_KEPT = 8;
const LONGEST_KEPT = 400;

export function markOf(exercise: Judged, trial: Trial): string {
  const { testCase, outcome, finding } = trial;
  if (!failed(trial)) return '';
  if ('halt' in outcome) return markOfHalt(outcome.halt);
  if (finding.verdict === 'step-limit') return TOO_MANY_VISITS;
  const marks = marksByCase.get(testCase) ?? new Map<string, string>();
  marksByCase.set(testCase, marks);
  const key = `${finding.afterOperation} ${outcome.answer}`;
  const mark = marks.get(key) ?? markOfAnswer(exercise, trial, outcome.answer);
  if (marks.size < MARKS_KEPT && key.length <= LONGEST_KEPT) marks.set(key, mark);
  return mark;
}

function markOfAnswer(exercise: Judged, { testCase, finding }: Trial, text: string): string {
  const { signature, rules } = exerciseFor(exercise, testCase.input);
  const answer = readAnswer(signature, testCase, text);
  const { notation, malformed, changed } = answer;
  const { notation: expected, notes } = readAnswer(signature, testCase, testCase.expected);
  if (signature.kind === 'function') {
    const type = answerType(signature, testCase.input);
    if (malformed) return malformed.flaw ?? `malformed ${JSON.stringify(notation)}`;
    if (sameValue(type, expected, notation) && wrongCalls(notes, answer.notes, false))
      return `right value, ${answer.notes.calls.length === notes.calls.length ? 'other' : answer.notes.calls.length} calls`;
    // Under a checker there is no one right value, and a demand is looked at first.
    const failsOnlyADemand = rules.hasChecker
      ? unmetDemand(signature, rules.demands, testCase, answer)
      : sameValue(type, expected, notation);
    if (failsOnlyADemand) return changed.length > 0 ? 'right value, input changed' : 'right value';
    return JSON.stringify(canonical(type, notation));
  }
  // After the first wrong result, two programs with one bug may well part ways.
  for (const [index, step] of testCase.input.entries()) {
    const { returns } = operationOf(signature, step);
    const [wanted, got] = [(expected as Json[])[index]!, (notation as Json[])[index]!];
    if (malformed?.operation === index) return `${index} malformed`;
    if (!sameValue(returns, wanted, got)) return `${index} ${JSON.stringify(canonical(returns, got))}`;
  }
  if (finding.afterOperation !== undefined)
    return `${finding.afterOperation} ${malformed?.flaw ?? 'wrong state'}`;
  return malformed ? (malformed.flaw ?? 'malformed state') : 'wrong state';
}

export function mayBeSlow(trial: Trial): boolean {
  return ranOutOfSteps(trial) && trial.testCase.size > SMALL;
}

function tellingCases(alone: Trial[]): number[] {
  const deeds = alone.map(({ outcome }) => ('halt' in outcome ? markOfHalt(outcome.halt) : outcome.answer));
  const all = [...alone.keys()];
  const larger = all.filter((index) => alone[index]!.testCase.size >= 2);
  const groups = [...Map.groupBy(larger.length > 0 ? larger : all, (index) => deeds[index]).values()];
  return groups
    .sort((a, b) => b.length - a.length)
    .slice(1)
    .flat();
}

export function behaviourOf(exercise: Judged, { alone, inARow }: PracticeRun): Behaviour {
  const isIdle = alone.every(({ outcome, testCase }) => {
    const calls =
      exercise.signature.kind === 'class'
        ? testCase.size + 2
        : (signatureFor(exercise.signature, testCase.input).driver?.exports.length ?? 1);
    return 'answer' in outcome && outcome.steps! <= calls;
  });
  // Which of the larger inputs are too much for a slow program is a matter of style, not of its mistake.
  const isOnlySlow = alone.some(failed) && alone.filter(failed).every(mayBeSlow);
  if (isOnlySlow) return { marks: [[], []], telling: [], isIdle };
  // Running in a row adds nothing where cases fail alone too, and would count those twice.
  const groups = alone.some(failed) ? [alone, []] : [alone, inARow];
  const marks = groups.map((trials) => trials.map((trial) => markOf(exercise, trial)));
  return { marks, telling: tellingCases(alone), isIdle };
}

export function failureMarks({ marks }: Behaviour): Set<string> {
  return new Set(marks.flat().filter(Boolean));
}

/** A program that always says false fails nearly as one that seldom says true does, but for no such reason. */
export function agreesWhereItTells(one: Behaviour, other: Behaviour): boolean {
  const [marks, others] = [one.marks[0]!, other.marks[0]!];
  return [one, other].every(({ telling }) => {
    const tried = telling.filter((index) => index < Math.min(marks.length, others.length));
    return tried.filter((index) => marks[index] === others[index]).length >= AGREEMENT_NEEDED * tried.length;
  });
}

/** Of the cases that either program fails, the share that both fail in the same way. */
export function likeness(one: Behaviour, other: Behaviour): number {
  let [either, both] = [0, 0];
  one.marks.forEach((marks, group) => {
    const others = other.marks[group]!;
    for (let index = 0; index < Math.min(marks.length, others.length); index++) {
      if (marks[index] || others[index]) either++;
      if (marks[index] && marks[index] === others[index]) both++;
    }
  });
  return either === 0 ? 0 : both / either;
}
