import type { Edit } from '../../../shared/protocol/repair.ts';

import type { Evidence, FaultyLine } from '../evidence.ts';
import { tryPairs, trySingles, type Partial } from './candidates.ts';
import { changedLines } from './changed-lines.ts';
import { CutShort } from './cut-short.ts';
import { listEdits } from './edit-list.ts';
import { Search, type Candidate } from './search.ts';
import { sentenceFor } from './sentences.ts';

/** A repair elsewhere that costs less than this much more is as good an explanation. */
const MARGIN = 1;
/** Edits are tried in waves, up to each of these costs, so that a common slip is found soon. */
const WAVES = [3, 4.2, Infinity];

/** Code that is missing can often go in at several places, and any of them is right. */
function addTheSame(one: Edit, other: Edit): boolean {
  const adds = /^(guard|missing-step|missing-return)$/;
  return (
    adds.test(one.fault) &&
    (adds.test(other.fault) || (one.fault === 'guard' && other.fault === 'missing-value'))
  );
}

/** A line that the best repair shares with all that are nearly as good. */
async function agreedLine(search: Search, [best, ...others]: Candidate[]): Promise<number | undefined> {
  const edit = best!.edits[0]!;
  let lines = edit.lines;
  let rivals = others.filter(({ cost, edits }) => cost < best!.cost + MARGIN && !addTheSame(edit, edits[0]!));
  while (lines.length > 0) {
    const line = lines[0]!;
    const disagrees = ({ edits }: Candidate): boolean => !edits.some((each) => each.lines.includes(line));
    const confirmed = await search.confirm(rivals.filter(disagrees));
    if (!confirmed) return undefined;
    const [rival] = confirmed;
    if (!rival) return line;
    lines = lines.filter((each) => rival.edits.some((other) => other.lines.includes(each)));
    rivals = rivals.filter((each) => each !== rival);
  }
  return undefined;
}

/** The cheapest repair, followed by the candidates that may rival it. */
async function findRepairs(search: Search): Promise<Candidate[] | undefined> {
  const edits = await search.rankEdits();
  const partial: Partial[] = [];
  let tried = 0;
  const tryUpTo = async (limit: number): Promise<Candidate[]> => {
    const wave = edits.slice(tried).filter(({ cost }) => cost < limit);
    tried += wave.length;
    const found = await trySingles(search, wave);
    partial.push(...found.partial);
    return found.whole;
  };
  for (const limit of WAVES) {
    const repairs = await search.confirm(await tryUpTo(limit));
    if (!repairs) return undefined;
    if (repairs[0]) return [...repairs, ...(await tryUpTo(repairs[0].cost + MARGIN))];
  }
  return search.confirm(await tryPairs(search, edits, partial));
}

async function searchForLine(evidence: Evidence): Promise<FaultyLine | null> {
  const { run, text } = evidence;
  if (run.alone.length === 0) return null;
  const search = new Search(evidence, await listEdits(evidence));
  const repairs = await findRepairs(search);
  const best = repairs?.[0];
  const line = best && (await agreedLine(search, repairs));
  if (!best || line === undefined) return null;
  return {
    line,
    text: sentenceFor(text, best.edits, line),
    repair: changedLines(
      text,
      best.edits.flatMap(({ splices }) => splices),
    ),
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
    if (!(error instanceof CutShort)) throw error;
    const text = 'The search for the faulty line ran out of time or memory before it had finished.';
    return { line: null, text, repair: null };
  }
}
