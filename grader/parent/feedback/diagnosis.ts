import type { Counterexample, Diagnosis } from '../../shared/result.ts';
import { markOf } from './behaviour.ts';
import { failuresWithout } from './challenge.ts';
import { code, type Evidence, type FaultyLine, type PlainError } from './evidence.ts';
import type { Match } from './mistake.ts';
import { relabelled } from './plainness.ts';
import { smallestCases } from './practice-inputs.ts';
import {
  failed,
  haltOf,
  ranOutOfSteps,
  screen,
  tryRest,
  type PracticeRun,
  type PracticeTrial,
  type Trial,
} from './practice.ts';
import { separate, type Sample } from './separating-trait.ts';

/** What can be said of the inputs on which the code fails. */
export interface Pattern {
  trait: string | null;
  text: string;
  summary: string;
}

const SAME_ANSWERS_NEEDED = 20;
/** How many traits may be put to the test, one after another has been disproved. */
const CHALLENGES = 3;
const ALSO_IN_A_ROW = 'That is with each input on its own: when one follows another, others fail too.';

/** Failures of one kind are taken for one bug. */
function kindOf(trial: Trial): string {
  const halt = haltOf(trial);
  if (!halt) return trial.finding.verdict;
  return halt.verdict === 'runtime-error' ? `line ${halt.location?.line}` : 'endless';
}

function givesOneAnswer({ version, shown }: Evidence, trials: Trial[]): boolean {
  const answerOf = ({ outcome }: Trial): string | undefined =>
    'answer' in outcome ? outcome.answer : undefined;
  const [answer, mark] = [answerOf(shown), markOf(version, shown)];
  const larger = trials.filter(({ testCase }) => testCase.size >= 2);
  return (
    version.signature.kind === 'function' &&
    answer !== undefined &&
    larger.length >= SAME_ANSWERS_NEEDED &&
    // A node that was handed in is written the same way whatever it holds, so the marks must agree too.
    larger.every((trial) => answerOf(trial) === answer && (!failed(trial) || markOf(version, trial) === mark))
  );
}

/** A trait is drawn from inputs that each had a module of their own, and says nothing of these. */
function failsAfterOthers({ alone, inARow }: PracticeRun): boolean {
  const passed = new Set(alone.filter((trial) => !failed(trial)).map(({ testCase }) => testCase.packed));
  return inARow.some((trial) => failed(trial) && passed.has(trial.testCase.packed));
}

export async function findPattern(
  evidence: Evidence,
  { figures }: Counterexample,
  match: Match | undefined,
): Promise<Pattern | undefined> {
  const { lanes, version, run, shown } = evidence;
  if (shown.earlier.length > 0) {
    const text = 'Right on every input we tried on its own, but not when one follows another.';
    return { trait: text, text, summary: 'Something is left over from an earlier call' };
  }
  if (run.alone.length === 0) return undefined;
  const trials = [...run.alone, ...(await tryRest(evidence, run))];
  if (givesOneAnswer(evidence, trials)) {
    const text = `On every input we tried with two or more nodes, it gives the same answer: ${code(figures.actual!.text)}.`;
    return { trait: null, text, summary: 'Gives one answer whatever the input' };
  }

  const twins = await screen(
    evidence,
    await smallestCases(lanes.author, version, relabelled(shown.testCase.input)),
  );
  const tried = new Map([...twins, ...trials, shown].map((trial) => [trial.testCase.packed, trial]));
  async function samplesOf(some: PracticeTrial[]): Promise<Sample[]> {
    const sameKind = some.filter((trial) => failed(trial) && kindOf(trial) === kindOf(shown));
    const alike = new Set([shown, ...(match ? await match.shared(sameKind) : sameKind)]);
    function outcomeOf(trial: PracticeTrial): Sample['outcome'] {
      if (!failed(trial)) return 'passed';
      return alike.has(trial) ? 'alike' : ranOutOfSteps(trial) ? 'unsure' : 'failed';
    }
    return some.map((trial) => {
      const { size, traits } = trial.testCase;
      return { size, traits, outcome: outcomeOf(trial), isTwin: twins.includes(trial) };
    });
  }
  const samples = await samplesOf([...tried.values()]);
  const failures = [...tried.values()].filter(failed);
  for (let round = 0; round < CHALLENGES; round++) {
    const separation = separate(shown.testCase, samples);
    if (!separation) break;
    const { traits, sentence, isOnly } = separation;
    const others = isOnly ? await failuresWithout(evidence, traits, failures) : [];
    if (others.length === 0) {
      const text =
        isOnly && failsAfterOthers({ ...run, alone: trials }) ? `${sentence} ${ALSO_IN_A_ROW}` : sentence;
      return { trait: text, text, summary: `Fails when ${traits.join(' and ')}` };
    }
    samples.push(...(await samplesOf(others)));
  }
  return undefined;
}

/** When, what and where, as far as each is known. */
export function diagnosisOf(
  pattern: Pattern | undefined,
  error: PlainError | undefined,
  faulty: FaultyLine | null,
): Diagnosis | null {
  const isSaid = error?.namesTheCure && error.line === faulty?.line;
  const text = [pattern?.text, error?.text, !isSaid && faulty?.text].filter(Boolean).join(' ');
  if (!text) return null;
  return {
    trait: pattern?.trait ?? null,
    line: faulty?.line ?? error?.line ?? null,
    text,
    summary:
      (pattern?.trait ? pattern : (error ?? pattern))?.summary ??
      (faulty?.repair ? 'A small slip' : faulty?.line ? 'More than a small slip' : 'No cause found'),
  };
}
