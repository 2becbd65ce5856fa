import type { Edit } from '../../../shared/protocol/repair.ts';
import type { Candidate, Search } from './search.ts';

/** A repair that costs less than this much more than the best is as good an explanation. */
export const MARGIN = 1;

/** Code that is missing can often go in at several places, and any of them is right. */
function addTheSame(one: Edit, other: Edit): boolean {
  const adds = /^(guard|missing-step|missing-return)$/;
  return (
    adds.test(one.fault) &&
    (adds.test(other.fault) ||
      (one.fault === 'guard' && /^(missing-value|loop-on-nothing)$/.test(other.fault)))
  );
}

function blames({ edits }: Candidate, line: number): boolean {
  return edits.some(({ lines }) => lines.includes(line));
}

export function mayRival(best: Candidate, other: Candidate): boolean {
  const edit = best.edits[0]!;
  return (
    other.cost < best.cost + MARGIN &&
    !addTheSame(edit, other.edits[0]!) &&
    !edit.lines.every((line) => blames(other, line))
  );
}

/** A line that the best repair shares with all that are nearly as good, if there is one. */
export async function agreedLine(
  search: Search,
  best: Candidate,
  others: Candidate[],
): Promise<number | undefined> {
  const rivals = others.filter((other) => mayRival(best, other));
  for (const line of best.edits[0]!.lines) {
    const confirmed = await search.confirm(rivals.filter((rival) => !blames(rival, line)));
    if (!confirmed) return undefined;
    const [rival] = confirmed;
    if (!rival) return line;
  }
  return undefined;
}

/** An edit of a test may pass only because it makes the test idle. Then the truer account is that the test does harm. */
export async function plainestOf(search: Search, best: Candidate, others: Candidate[]): Promise<Candidate> {
  const splices = best.edits.flatMap((edit) => edit.splices);
  const removals = others.filter(
    ({ edits: [edit, second] }) =>
      !second &&
      edit!.fault === 'extra-condition' &&
      splices.every(({ start, end }) => edit!.focus.start <= start && end <= edit!.focus.end),
  );
  return (await search.confirm(removals))?.[0] ?? best;
}
