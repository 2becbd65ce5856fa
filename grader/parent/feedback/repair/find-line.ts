import type { Edit } from '../../../shared/protocol/repair.ts';
import type { Evidence, FaultyLine } from '../evidence.ts';
import { candidateOf, tryPairs, trySingles, type PartialRepair } from './candidates.ts';
import { changedLines } from './changed-lines.ts';
import { CutShort, GivenUp } from './cut-short.ts';
import { listEdits } from './edit-list.ts';
import { findFirstOfSeveral } from './first-of-several.ts';
import { findInputWrite } from './input-write.ts';
import { agreedLine, MARGIN, mayRival, plainestOf } from './rivals.ts';
import { Search, type Candidate } from './search.ts';
import { sentenceFor } from './sentences.ts';

/** Edits are listed and tried in waves, between these costs, so that a common slip is found soon. */
const WAVES = [0, 3, 4, 10];

interface Findings {
  /** The cheapest repair, followed by the candidates that may rival it. Undefined when the budget is spent. */
  repairs: Candidate[] | undefined;
  partial: PartialRepair[];
}

async function findRepairs(evidence: Evidence, search: Search, firstWave: Edit[]): Promise<Findings> {
  const tried: Edit[] = [];
  const partial: PartialRepair[] = [];
  let repairs: Candidate[] | undefined = [];
  for (let wave = 0; repairs && wave < WAVES.length - 1; wave++) {
    const best: Candidate | undefined = repairs[0];
    const costs = {
      from: WAVES[wave]!,
      below: Math.min(WAVES[wave + 1]!, (best?.cost ?? Infinity) + MARGIN),
    };
    if (costs.from >= costs.below) break;
    const listed = wave === 0 ? firstWave : (await listEdits(evidence, costs)).edits;
    const edits = search.rank(listed).filter((edit) => !best || mayRival(best, candidateOf(edit)));
    const found = await trySingles(search, edits);
    repairs = best ? [...repairs, ...found.whole] : await search.confirm(found.whole);
    tried.push(...edits);
    partial.push(...found.partial);
  }
  if (repairs?.length === 0) repairs = await search.confirm(await tryPairs(search, tried, partial));
  return { repairs, partial };
}

async function blame(
  text: string,
  search: Search,
  [best, ...others]: Candidate[],
): Promise<FaultyLine | null> {
  const line = await agreedLine(search, best!, others);
  if (line === undefined) return null;
  const { edits } = await plainestOf(search, best!, others);
  const splices = edits.flatMap((edit) => edit.splices);
  return { line, text: sentenceFor(text, edits, line), repair: changedLines(text, splices) };
}

async function searchForLine(evidence: Evidence): Promise<FaultyLine | null> {
  const { run, text } = evidence;
  if (run.alone.length === 0 || evidence.lanes.givesUpLine?.()) return null;
  const { sites, writes, edits } = await listEdits(evidence, { from: WAVES[0]!, below: WAVES[1]! });
  if (edits.length === 0) return null;
  const search = new Search(evidence, sites);
  await search.trace();
  const { repairs, partial } = await findRepairs(evidence, search, edits);
  if (repairs?.[0]) return blame(text, search, repairs);
  const write = findInputWrite(evidence, search, writes);
  const first = !write && repairs && (await findFirstOfSeveral(evidence, partial));
  if (!first) return write;
  const line = first.edits[0]!.lines[0]!;
  return {
    line,
    text: `${sentenceFor(text, first.edits, line)} Other inputs will still fail after that.`,
    repair: null,
  };
}

/**
 * The line where a small edit makes the source pass every practice input, and what sort of thing is wrong there.
 * Null when there is no such edit, or when edits elsewhere do as well.
 */
export async function findLine(evidence: Evidence): Promise<FaultyLine | null> {
  try {
    return await searchForLine(evidence);
  } catch (error) {
    if (error instanceof GivenUp) return null;
    if (!(error instanceof CutShort)) throw error;
    const text = 'The search for the faulty line ran out of time or memory before it had finished.';
    return { line: null, text, repair: null };
  }
}
