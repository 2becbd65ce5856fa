import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { Feedback, GradeResult, Verdict } from '../../shared/result.ts';
import type { Lanes } from '../execution/pool.ts';
import { findCounterexample } from './counterexample.ts';
import { measureGrowth } from './growth.ts';
import { nameMistake } from './mistake.ts';
import { runPractice } from './practice.ts';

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
): Promise<Omit<Feedback, 'growth'>> {
  if (result.verdict === 'accepted') return { mistake: null, counterexample: null };
  // Shrinking may need this process, which can start while the practice inputs run.
  lanes.author.pool.warm(1).catch(() => undefined);
  const run = await runPractice(lanes, version, text);
  const [mistake, counterexample] = await Promise.all([
    nameMistake(lanes.author, version, run, result),
    findCounterexample(lanes, version, text, run, result.verdict),
  ]);
  return { mistake, counterexample };
}

/** Runs the source again in fresh isolates, which see practice inputs and nothing hidden. */
export async function explainText(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  result: GradeResult,
): Promise<Feedback> {
  if (notWorthRunning.has(result.groups[0]!.verdict))
    return { mistake: null, counterexample: null, growth: null };
  const [bug, growth] = await Promise.all([
    findBug(lanes, version, text, result),
    measureGrowth(lanes, version, text),
  ]);
  return { ...bug, growth };
}
