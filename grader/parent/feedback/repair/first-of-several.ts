import type { Evidence } from '../evidence.ts';
import { failed, runPractice } from '../practice.ts';
import type { PartialRepair } from './candidates.ts';
import { mayRival } from './rivals.ts';
import { mended, type Candidate } from './search.ts';

/** Only a common slip. Something added, such as a guard, could hide any bug from a few inputs. */
const MAX_COST = 2.5;
const MAX_TRIED = 6;
/** With fewer inputs that passed before, breaking none of them would prove little. */
const PASSES_NEEDED = 20;

async function isHarmless({ lanes, version, text, run }: Evidence, candidate: Candidate): Promise<boolean> {
  const { alone } = await runPractice(lanes, version, mended(text, candidate));
  return run.alone.every(
    (before, index) => failed(before) || (alone[index] !== undefined && !failed(alone[index])),
  );
}

/**
 * For code that no small repair mends as a whole: a common slip whose mending makes the shown input pass, and
 * breaks no practice input, where no edit elsewhere does as much.
 */
export async function findFirstOfSeveral(
  evidence: Evidence,
  partial: PartialRepair[],
): Promise<Candidate | undefined> {
  if (evidence.run.alone.filter((trial) => !failed(trial)).length < PASSES_NEEDED) return undefined;
  const gainOf = ({ mends }: PartialRepair): number => mends.filter(Boolean).length;
  const ranked = partial.toSorted((a, b) => gainOf(b) - gainOf(a) || a.edit.cost - b.edit.cost);
  let best: (Candidate & { gain: number }) | undefined;
  let tried = 0;
  for (const each of ranked) {
    const candidate = { edits: [each.edit], cost: each.edit.cost, gain: gainOf(each) };
    if (best && (candidate.gain < best.gain || !mayRival(best, candidate))) continue;
    if (++tried > MAX_TRIED) return undefined;
    if (!(await isHarmless(evidence, candidate))) continue;
    if (best || candidate.cost > MAX_COST) return undefined;
    best = candidate;
  }
  return best;
}
