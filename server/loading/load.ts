// Work that was handed in elsewhere becomes an assignment's submissions.
import type { Upload } from '../../grader/parent/batch/open-input.ts';
import { wantedBy } from '../../grader/parent/source/choose-file.ts';
import { InputError } from '../../grader/shared/input-error.ts';
import { bulkRank, jobTopic } from '../base/queue/queue.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Transaction } from '../base/store/store.ts';
import { inThread } from '../base/thread.ts';
import { requireAssignment } from '../coursework/assignment.ts';
import { requireWorker } from '../membership/loaded-work.ts';
import { changeCourse, refuseIfArchived, requireRole, type Acting } from '../membership/seats.ts';
import { storeSource } from '../submissions/sources.ts';
import { planLoad, type Choices, type PlannedWork, type Target } from './plan.ts';
import type { readWork, Work } from './read-work.ts';
import { countActions, describeCounts, reportOn, type LoadReport } from './report.ts';

export const loaderRole = 'instructor';

export interface Destination {
  assignmentId: number;
  /** A slug or a name. An assignment of one exercise needs none. */
  exercise?: string;
}

export async function requireTarget(
  db: Reader,
  acting: Acting,
  { assignmentId, exercise }: Destination,
): Promise<Target> {
  const { course } = requireRole(acting, loaderRole);
  const assignment = await requireAssignment(db, course, assignmentId);
  refuseIfArchived(course);
  const [item, rival] = assignment.items.filter(
    ({ exercise: { slug, name } }) => exercise === undefined || exercise === slug || exercise === name,
  );
  if (item && !rival) return { course, assignment, item };
  const slugs = assignment.items.map((each) => each.exercise.slug).join(', ');
  throw new InputError(`Say which exercise of ${assignment.title} the work is for: ${slugs}.`);
}

export async function openWork(
  { versions }: Services,
  { item }: Target,
  input: string | Upload,
): ReturnType<typeof readWork> {
  const version = await versions.get(item.keptHash ?? item.exercise.currentHash);
  return inThread<typeof readWork>('work')(input, wantedBy(version));
}

async function storeWork(
  tx: Transaction,
  { queue }: Services,
  { item }: Target,
  planned: PlannedWork[],
): Promise<void> {
  const { assignmentId, exerciseId } = item;
  const countedAt = new Date();
  const workers = new Map<number, number>();
  for (const entry of planned) {
    if (entry.action !== 'load') continue;
    const { place, work, at } = entry;
    const userId = workers.get(place.id) ?? (await requireWorker(tx, place));
    workers.set(place.id, userId);
    const sourceHash = await storeSource(tx, work.source!);
    const tie = { assignmentId, userId, exerciseId, submittedAt: at, way: 'loaded', countedAt };
    const { id: submissionId } = await tx.submission.create({
      data: {
        userId,
        exerciseId,
        sourceHash,
        createdAt: at,
        isPractice: false,
        loadedForId: place.id,
        handIns: { create: tie },
      },
      select: { id: true },
    });
    await queue.add(tx, 'grade', [{ submissionId, userId, rank: bulkRank(countedAt) }]);
  }
}

/** All of it or none. It is graded as any submission is, by the server or a worker. */
export async function loadWork(
  services: Services,
  acting: Acting,
  destination: Destination,
  { works, notices }: { works: Work[]; notices: string[] },
  { dryRun, ...choices }: Choices & { dryRun: boolean },
): Promise<LoadReport> {
  const { store, signals } = services;
  if (dryRun) {
    const target = await requireTarget(store.read, acting, destination);
    return reportOn(await planLoad(store.read, target, works, choices), { dryRun, notices });
  }
  const plan = await changeCourse(store, acting, loaderRole, async (tx, record) => {
    const target = await requireTarget(tx, acting, destination);
    const plan = await planLoad(tx, target, works, choices);
    await storeWork(tx, services, target, plan.planned);
    const counts = describeCounts(countActions(plan.planned));
    await record(
      'submission.load',
      `${target.assignment.title}: loaded work on ${target.item.exercise.title}: ${counts}.`,
    );
    return plan;
  });
  signals.send(jobTopic('grade'));
  return reportOn(plan, { dryRun, notices });
}
