// Where an accepted answer leads.
import type { User } from '../base/identity/user.ts';
import type { Services } from '../base/services.ts';
import type { Reader } from '../base/store/store.ts';
import { listProgress, type ExerciseProgress } from '../catalogue/progress.ts';
import { workspacePath } from '../coursework/assignment.ts';
import { isSettled, readOwnWorking } from '../coursework/working.ts';
import type { SubmissionView } from '../submissions/view.ts';
import { referenceRefusal } from './reference.ts';

interface Link {
  href: string;
  label: string;
}

export interface Onward {
  next: Link;
  reference: string | undefined;
}

/** Those after it, and then those before it. */
function following<T extends { slug: string }>(all: T[], slug: string): T[] {
  const at = all.findIndex((each) => each.slug === slug);
  return [...all.slice(at + 1), ...all.slice(0, Math.max(at, 0))];
}

async function nextAssigned(db: Reader, user: User, ids: number[], slug: string): Promise<Link | undefined> {
  if (ids.length === 0) return undefined;
  const places = await db.member.findMany({
    where: {
      userId: user.id,
      role: 'student',
      removedAt: null,
      course: { assignments: { some: { id: { in: ids } } } },
    },
    include: { course: true },
  });
  for (const { course, ...member } of places) {
    for (const working of await readOwnWorking(db, { course, user, member, role: 'student' })) {
      if (!ids.includes(working.assignmentId) || working.phase === 'closed' || course.archivedAt) continue;
      const next = following(working.exercises, slug).find((each) => !isSettled(each, working));
      if (next) return { href: workspacePath(next.slug, working.assignmentId), label: `Next: ${next.title}` };
    }
  }
  return { href: '/home', label: 'See what else is due' };
}

function nextToPractise(progress: ExerciseProgress[], slug: string): Link {
  const next = following(progress, slug).find(({ status }) => status !== 'solved');
  return next
    ? { href: `/exercises/${next.slug}`, label: `Next: ${next.title}` }
    : { href: '/exercises', label: 'See all exercises' };
}

/** It follows from the result as its author is shown it, so that it gives no withheld verdict away. */
export async function presentOnward(
  services: Services,
  user: User,
  { submission, result, assignmentId }: SubmissionView,
): Promise<Onward | undefined> {
  if (submission.userId !== user.id || result?.verdict !== 'accepted' || result.withheld) return undefined;
  const db = services.store.read;
  const { exercise } = submission;
  const ids = assignmentId === undefined ? submission.handIns.map((tie) => tie.assignmentId) : [assignmentId];
  const progress = await listProgress(db, user);
  const refusal = await referenceRefusal(services, user, exercise, progress);
  return {
    next: (await nextAssigned(db, user, ids, exercise.slug)) ?? nextToPractise(progress, exercise.slug),
    reference: refusal ? undefined : `/exercises/${exercise.slug}/reference`,
  };
}
