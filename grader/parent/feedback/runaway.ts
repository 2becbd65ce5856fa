import type { Shown } from './evidence.ts';
import { byPlainness } from './plainness.ts';
import { failed, forScreening, practiceOf, tryInTurn, type Program } from './practice.ts';
import { probe } from './probe.ts';

/** Ample for a recursion to be caught, and soon over for code that is exhausting in some other way. */
const BACKSTOP_MILLISECONDS = 700;

/**
 * For code that runs out of memory or time before any input can be judged. If a recursion is to blame, a probed run
 * stops it in time, and finds the smallest input on which it runs away.
 */
export async function findRunaway(program: Program): Promise<Shown | undefined> {
  const alone = (await practiceOf(program.lanes.author, program.version)).alone.toSorted(byPlainness);
  const { outcomes, seen } = await probe(
    program,
    alone.map((each) => forScreening(each)),
    { patience: 1, cpuMilliseconds: BACKSTOP_MILLISECONDS },
  );
  if (!seen.recursion || outcomes.length === 0) return undefined;
  const trial = await tryInTurn(program, [alone[outcomes.length - 1]!]);
  return failed(trial) ? { ...trial, earlier: [] } : undefined;
}
