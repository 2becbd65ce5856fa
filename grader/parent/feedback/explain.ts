import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import { NO_FEEDBACK, type Feedback, type GradeResult, type Verdict } from '../../shared/result.ts';
import type { Lanes } from '../execution/pool.ts';
import { findCounterexample, reportCounterexample } from './counterexample.ts';
import { measureGrowth } from './growth.ts';
import { nameMistake } from './mistake.ts';
import { runPractice } from './practice.ts';
import { findLine } from './repair/find-line.ts';

/** Such code does not run at all, or would cost a sandbox process each time that it does. */
const notWorthRunning = new Set<Verdict>([
  'compile-error',
  'unreadable',
  'grader-error',
  'memory-limit',
  'time-limit',
]);

async function findBug(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  result: GradeResult,
): Promise<Feedback> {
  if (result.verdict === 'accepted') return NO_FEEDBACK;
  // Shrinking may need this process, which can start while the practice inputs run.
  lanes.author.pool.warm(1).catch(() => undefined);
  const run = await runPractice(lanes, version, text);
  const [mistake, shown] = await Promise.all([
    nameMistake(lanes.author, version, run, result),
    findCounterexample(lanes, version, text, run, result.verdict),
  ]);
  if (!shown) return { ...NO_FEEDBACK, mistake };
  const faulty = version.rules.hints ? await findLine({ lanes, version, text, run, shown }) : null;
  return {
    mistake,
    diagnosis: faulty && { trait: null, line: faulty.line, text: faulty.text },
    repair: faulty && faulty.repair,
    counterexample: reportCounterexample(version.signature, shown),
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
  if (notWorthRunning.has(result.groups[0]!.verdict)) return NO_FEEDBACK;
  const [bug, growth] = await Promise.all([
    findBug(lanes, version, text, result),
    measureGrowth(lanes, version, text),
  ]);
  return { ...bug, growth };
}
