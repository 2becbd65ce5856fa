import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import { NO_FEEDBACK, type Feedback, type GradeResult, type Verdict } from '../../shared/result.ts';
import type { Lanes } from '../execution/pool.ts';
import { mayBeSlow } from './behaviour.ts';
import { findCounterexample, reportCounterexample } from './counterexample.ts';
import { diagnosisOf, findPattern } from './diagnosis.ts';
import type { Evidence } from './evidence.ts';
import { measureGrowth } from './growth.ts';
import { matchMistake, type Match } from './mistake.ts';
import { findPlainError } from './plain-error.ts';
import { failed, haltOf, runPractice, type PracticeRun, type Program } from './practice.ts';
import { probe } from './probe.ts';
import { findLine } from './repair/find-line.ts';
import { findRepeatedWork } from './repeated-work.ts';
import { findRunaway } from './runaway.ts';
import { explainBySpec } from './spec/explain-spec.ts';

const neverRan = new Set<Verdict>(['compile-error', 'unreadable', 'grader-error']);
/** Each further run of such code would cost a sandbox process, and judge no input. */
const exhausting = new Set<Verdict>(['memory-limit', 'time-limit']);
const NOT_RUN: PracticeRun = { alone: [], inARow: [] };

/** Whether no answer is known to be wrong, though some may have cost too much. */
function isAtWorstSlow({ groups }: GradeResult, { alone, inARow }: PracticeRun): boolean {
  const verdicts = [...groups, ...[...alone, ...inARow].filter(failed).map(({ finding }) => finding)];
  return (
    alone.length > 0 && verdicts.every(({ verdict }) => verdict === 'accepted' || verdict.endsWith('-limit'))
  );
}

/** All that is said here is about the one input that is shown. */
async function explainFailure(evidence: Evidence, match: Match | undefined): Promise<Feedback> {
  const { version, shown } = evidence;
  const probed = await probe(evidence, [...shown.earlier, shown.testCase]);
  const counterexample = { ...reportCounterexample(version, shown), output: probed.output };
  if (!version.rules.hints) return { ...NO_FEEDBACK, counterexample };
  const [pattern, error, faulty] = await Promise.all([
    findPattern(evidence, counterexample, match),
    findPlainError(evidence, probed),
    findLine(evidence),
  ]);
  return {
    mistake: match?.mistake ?? null,
    diagnosis: diagnosisOf(pattern, error, faulty),
    repair: faulty?.repair ?? null,
    counterexample,
    growth: null,
  };
}

/** Runs the source again in fresh isolates, which see practice inputs and nothing hidden. */
export async function explainText(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  result: GradeResult,
): Promise<Feedback> {
  const program: Program = { lanes, version, text };
  if (version.spec) return explainBySpec(program, result);
  const { verdict } = result.groups[0]!;
  if (neverRan.has(verdict)) return NO_FEEDBACK;
  if (result.verdict === 'accepted')
    return { ...NO_FEEDBACK, growth: await measureGrowth(lanes, version, text) };

  // Shrinking may need this process, which can start while the practice inputs run.
  lanes.author.pool.warm(1).catch(() => undefined);
  const run = exhausting.has(verdict) ? NOT_RUN : await runPractice(lanes, version, text);
  const match = await matchMistake(program, run, result);
  const shown =
    run.alone.length > 0
      ? await findCounterexample({ ...program, match }, run, result.verdict)
      : await findRunaway(program);
  const feedback = shown
    ? await explainFailure({ ...program, run, shown }, match)
    : { ...NO_FEEDBACK, mistake: match?.mistake ?? null, diagnosis: await findRepeatedWork(program, run) };
  // Code that gives no answer on a small input is not merely slow.
  const mayPlot = isAtWorstSlow(result, run) && !(shown && haltOf(shown) && !mayBeSlow(shown));
  return { ...feedback, growth: mayPlot ? await measureGrowth(lanes, version, text) : null };
}
