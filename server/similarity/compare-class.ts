import { createHash } from 'node:crypto';
import { programOf } from '../../grader/parent/exercise/programs.ts';
import { compare, type Comparison } from '../../grader/parent/similarity/compare.ts';
import type { Services } from '../base/services.ts';
import { requireAssignment, requireItem, type Assignment, type Item } from '../coursework/assignment.ts';
import { listHandedInWork, type HandedInWork } from '../coursework/handed-in-work.ts';
import { requireRole, type Seat } from '../membership/seats.ts';
import { readSources } from '../submissions/sources.ts';

export interface ComparedClass extends Comparison {
  assignment: Assignment;
  item: Item;
  /** In the order of `prints`, which is that of time. */
  work: HandedInWork[];
}

const kept = { comparisons: 4, milliseconds: 10 * 60_000 };

/** By what went into them, so none can be out of date. Going from pair to pair then compares nothing anew. */
const recent = new Map<string, Promise<Comparison>>();

function remembered(inputs: string[], make: () => Promise<Comparison>): Promise<Comparison> {
  const key = createHash('sha256').update(inputs.join()).digest('base64');
  const known = recent.get(key);
  if (known) return known;
  const made = make();
  recent.set(key, made);
  if (recent.size > kept.comparisons) recent.delete(recent.keys().next().value!);
  made.catch(() => recent.delete(key));
  forgetLater(key);
  return made;
}

/** A function of its own, so that the timer holds on to the key alone. */
function forgetLater(key: string): void {
  setTimeout(() => recent.delete(key), kept.milliseconds).unref();
}

/** Compares the submission that counts for each student. It reads no work but what was handed in for this assignment. */
export async function compareClass(
  { store, versions, grader }: Pick<Services, 'store' | 'versions' | 'grader'>,
  seat: Seat,
  { assignmentId, slug }: { assignmentId: number; slug: string },
): Promise<ComparedClass> {
  const { course } = requireRole(seat, 'assistant');
  const assignment = await requireAssignment(store.read, course, assignmentId);
  const item = requireItem(assignment, slug);
  const version = await versions.get(item.keptHash ?? item.exercise.currentHash);
  const work = (await listHandedInWork(store.read, course, assignment, item))
    .filter(({ counts }) => counts)
    .sort((a, b) => +a.submittedAt - +b.submittedAt || a.submissionId - b.submissionId);
  const hashes = work.map(({ sourceHash }) => sourceHash);
  const comparison = await remembered([version.hash, ...hashes], async () =>
    compare(grader, await readSources(store.read, hashes), [programOf(version, 'starter.ts')]),
  );
  return { ...comparison, assignment, item, work };
}
