import type { Edit } from '../../../shared/protocol/repair.ts';
import type { Candidate, Search } from './search.ts';
import type { Probe } from './trials.ts';

/** An edit that mends the shown input, and breaks no probe that passed. */
export interface PartialRepair {
  edit: Edit;
  /** Which of the failing probes it mends. */
  mends: boolean[];
}

const MAX_FIRSTS = 5;
const MAX_SECONDS = 700;
/** Two far-fetched edits can make almost any code pass. */
const MAX_PART_COST = 3.2;
const MAX_SLIPS = 50;
const CHEAP = 2;

export function candidateOf(...edits: Edit[]): Candidate {
  return { edits, cost: edits.reduce((sum, { cost }) => sum + cost, 0) };
}

/** Tries each edit alone. `whole` pass the sample of practice inputs. */
export async function trySingles(
  search: Search,
  edits: Edit[],
): Promise<{ whole: Candidate[]; partial: PartialRepair[] }> {
  const { shown, passing, failing } = search;
  const menders = await search.sift(
    edits.filter((edit) => search.isReachedByShown(edit)).map((edit) => candidateOf(edit)),
    [shown],
  );
  const probes = [...passing, ...failing];
  const passes = await search.run(menders.map(({ edits }) => ({ edits, probes })));
  const harmless = passes.flatMap((each, index) =>
    each.slice(0, passing.length).every(Boolean)
      ? { edit: menders[index]!.edits[0]!, mends: each.slice(passing.length) }
      : [],
  );
  return {
    whole: harmless.filter(({ mends }) => mends.every(Boolean)).map(({ edit }) => candidateOf(edit)),
    partial: harmless,
  };
}

/** The best edit for each line and each set of inputs mended. */
function chooseFirsts(partial: PartialRepair[]): PartialRepair[] {
  const worth = ({ edit, mends }: PartialRepair): number =>
    (2 * mends.filter(Boolean).length) / Math.max(1, mends.length) - edit.cost;
  const groups = Map.groupBy(
    partial.filter(({ edit }) => edit.cost <= MAX_PART_COST).sort((a, b) => worth(b) - worth(a)),
    ({ edit, mends }) => `${edit.splices[0]!.site} ${mends.join()}`,
  );
  return [...groups.values()].map(([best]) => best!).slice(0, MAX_FIRSTS);
}

/** Two bugs: an edit that mends the shown input, with any other. Or two slips that the shown input both meets. */
export async function tryPairs(
  search: Search,
  edits: Edit[],
  partial: PartialRepair[],
): Promise<Candidate[]> {
  const attempts: (Candidate & { probes: Probe[] })[] = [];
  for (const { edit, mends } of chooseFirsts(partial)) {
    const probe = search.failing[mends.indexOf(false)] ?? search.refutation(edit);
    if (!probe) continue;
    const seconds = edits.filter(
      (other) => other.cost <= MAX_PART_COST && !search.overlap(edit, other) && search.isReachedByAny(other),
    );
    for (const other of seconds.slice(0, MAX_SECONDS))
      attempts.push({ ...candidateOf(edit, other), probes: [probe] });
  }
  const menders = new Set(partial.map(({ edit }) => edit));
  const cheap = edits.filter(
    (edit) =>
      edit.cost <= CHEAP && edit.splices.length === 1 && !menders.has(edit) && search.isReachedByShown(edit),
  );
  const slips = cheap
    .slice(0, MAX_SLIPS)
    .flatMap((one, at) =>
      cheap
        .slice(0, at)
        .flatMap((other) =>
          search.overlap(one, other) ? [] : [[one, other].sort((a, b) => a.focus.start - b.focus.start)],
        ),
    );
  for (const pair of slips) attempts.push({ ...candidateOf(...pair), probes: [search.shown] });
  attempts.sort((a, b) => a.cost - b.cost);
  const passes = await search.run(attempts);
  const { shown, failing, passing } = search;
  let left: Candidate[] = attempts.filter((_, index) => passes[index]?.[0]);
  if (left.length > 30) left = await search.sift(left, [...failing.slice(-1), ...passing.slice(-1)]);
  return search.sift(left, [shown, ...failing, ...passing]);
}
