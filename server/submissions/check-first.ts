// An attempt should not go on a missing bracket.
import { setTimeout } from 'node:timers/promises';
import { lineIn } from '../../grader/shared/project/text.ts';
import type { Verdict } from '../../grader/shared/result.ts';
import { requireOpenExercise } from '../access/exercise-access.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { withAttemptsUsed } from '../coursework/obligations.ts';
import { admit, type Wanted } from '../coursework/rules/admission.ts';

export const CANNOT_RUN = 412;

const neverRan: Verdict[] = ['compile-error', 'missing-function', 'unreadable'];
const checksPerMinute = { what: 'submissions', count: 60, seconds: 60 };
/** After this the work is stored unchecked, since a busy grader must not keep it out. */
const patienceMs = 10_000;

/** Refuses code that cannot run at all, where it would use a limited attempt. It tells no more than Run does. */
export async function refuseWastedAttempt(
  { store, versions, grader, limiter, log }: Services,
  user: User,
  { slug, source, assignment }: { slug: string; source: string; assignment?: Wanted },
  now: number,
): Promise<void> {
  // Whether it is open is for the admission to say.
  const open = await requireOpenExercise(store.read, user, slug, assignment, now).catch(() => undefined);
  if (!open) return;
  const { exercise, obligations } = open;
  const { countsFor = [] } = admit(await withAttemptsUsed(store.read, user.id, obligations), assignment, now);
  const [scarcest] = countsFor
    .map(({ item, terms, attemptsUsed }) => ({ item, left: terms.maxAttempts - attemptsUsed }))
    .filter(({ left }) => left !== Infinity)
    .sort((a, b) => a.left - b.left);
  if (!scarcest) return;

  await limiter.spend(checksPerMinute, user.id);
  const version = await versions.get(scarcest.item.keptHash ?? exercise.currentHash);
  const run = await Promise.race([
    grader.run(version, source).catch((err: unknown) => void log.warn({ err }, 'code was not checked')),
    setTimeout(patienceMs, undefined, { ref: false }),
  ]);
  if (!run || !neverRan.includes(run.verdict)) return;
  const problem = `${run.location ? `Line ${lineIn(run.location)}: ` : ''}${run.message.replace(/(?<![.?!])$/, '.')}`;
  const cost = scarcest.left === 1 ? 'your last attempt' : `one of your ${scarcest.left} remaining attempts`;
  throw new Refusal(
    CANNOT_RUN,
    `${problem} Nothing is submitted yet: this code would score 0 and use ${cost}.`,
  );
}
