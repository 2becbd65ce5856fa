import type { Edit } from '../../../shared/protocol/repair.ts';

import type { Evidence, FaultyLine } from '../evidence.ts';
import { tryPairs, trySingles, type PartialRepair } from './candidates.ts';
import { changedLines } from './changed-lines.ts';
import { CutShort } from './cut-short.ts';
import { listEdits } from './edit-list.ts';
import { agreedLine, MARGIN, mayRival, plainestOf } from './rivals.ts';
import { Search, type Candidate } from './search.ts';
import { sentenceFor } from './sentences.ts';

/** Edits are listed and tried in waves, between these costs, so that a common slip is found soon. */
const WAVES = [0, 3, 4, 10];

/** The cheapest repair, followed by the candidates that may rival it. Undefined when the budget is spent. */
async function findRepairs(
  evidence: Evidence,
  search: Search,
  first: Edit[],
): Promise<Candidate[] | undefined> {
  const tried: Edit[] = [];
  const partial: PartialRepair[] = [];
  let repairs: Candidate[] = [];
  for (const [index, below] of WAVES.slice(1).entries()) {
    const [from, [best]] = [WAVES[index]!, repairs];
    if (best && from >= best.cost + MARGIN) break;
    const listed =
      index === 0
        ? first
        : (await listEdits(evidence, { from, below: Math.min(below, (best?.cost ?? below) + MARGIN) })).edits;
    const wave = search
      .rank(listed)
      .filter((edit) => !best || mayRival(best, { edits: [edit], cost: edit.cost }));
    const found = await trySingles(search, wave);
    const confirmed = best ? [...repairs, ...found.whole] : await search.confirm(found.whole);
    if (!confirmed) return undefined;
    repairs = confirmed;
    tried.push(...wave);
    partial.push(...found.partial);
  }
  return repairs.length > 0 ? repairs : search.confirm(await tryPairs(search, tried, partial));
}

async function searchForLine(evidence: Evidence): Promise<FaultyLine | null> {
  const { run, text } = evidence;
  if (run.alone.length === 0) return null;
  const { sites, edits } = await listEdits(evidence, { from: WAVES[0]!, below: WAVES[1]! });
  const search = new Search(evidence, sites);
  await search.trace();
  const repairs = await findRepairs(evidence, search, edits);
  const best = repairs?.[0];
  const line = best && (await agreedLine(search, best, repairs.slice(1)));
  if (!best || line === undefined) return null;
  const repair = (await plainestOf(search, best, repairs.slice(1))).edits;
  const splices = repair.flatMap((edit) => edit.splices);
  return { line, text: sentenceFor(text, repair, line), repair: changedLines(text, splices) };
}

/**
 * The line where a small edit makes the source pass every practice input, and what sort of thing is wrong there.
 * Null when there is no such edit, or when edits elsewhere do as well.
 */
export async function findLine(evidence: Evidence): Promise<FaultyLine | null> {
  try {
    return await searchForLine(evidence);
  } catch (error) {
    if (!(error instanceof CutShort)) throw error;
    const text = 'The search for the faulty line ran out of time or memory before it had finished.';
    return { line: null, text, repair: null };
  }
}
