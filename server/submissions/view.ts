import { studentView, type StudentResult } from '../../grader/parent/student-view.ts';
import { requireResultAccess, type Viewpoint } from '../access/result-access.ts';
import { Alarm } from '../base/alarm.ts';
import type { User } from '../base/identity/user.ts';
import { notFound } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { findCountingGrading, submissionTopic, type CountingGrading } from './gradings.ts';
import { findSubmission, type StoredSubmission } from './stored-submission.ts';

export interface SubmissionView extends Viewpoint {
  submission: StoredSubmission;
  status: 'queued' | 'grading' | 'graded';
  /** Already cut down to what this user may see. */
  result: StudentResult | null;
  /** The hint, counterexample and growth are still to come. */
  feedbackPending: boolean;
  /** After a rush: the feedback is there, but its diagnosis may yet gain a line. */
  linePending: boolean;
}

/** A submission as this user may see it, or a 404. `within` names one of the assignments that it counts for. */
export async function viewSubmission(
  services: Services,
  user: User,
  id: number,
  within?: number,
): Promise<SubmissionView> {
  const { read } = services.store;
  const submission = await findSubmission(read, id);
  if (!submission) throw notFound('submission');
  const viewpoint = await requireResultAccess(read, user, submission, within);
  return viewOf(
    services,
    { submission, ...viewpoint },
    await findCountingGrading(read, id, viewpoint.assignmentId),
  );
}

const seesLine = (access: Viewpoint['access']): boolean => access === 'staff' || access === 'full';

async function viewOf(
  { queue }: Services,
  { submission, access, assignmentId }: Viewpoint & Pick<SubmissionView, 'submission'>,
  grading: CountingGrading | undefined,
): Promise<SubmissionView> {
  const seen = { submission, access, assignmentId };
  if (!grading) {
    const status = (await queue.isBeingGraded(submission.id)) ? 'grading' : 'queued';
    return { ...seen, status, result: null, feedbackPending: true, linePending: false };
  }
  const { result, needsFeedback, needsLine } = grading;
  return {
    ...seen,
    status: 'graded',
    result: access === 'staff' ? result : studentView(result, access),
    feedbackPending: needsFeedback && access !== 'examples-only',
    linePending: needsLine && seesLine(access),
  };
}

export const stages = ['score', 'feedback', 'line'] as const;
export type Stage = (typeof stages)[number];

/** What is still to come first, if anything. */
export function nextStage({ status, feedbackPending, linePending }: SubmissionView): Stage | null {
  if (status !== 'graded') return 'score';
  if (feedbackPending) return 'feedback';
  return linePending ? 'line' : null;
}

export interface Wait {
  until: Stage;
  milliseconds: number;
  within?: number | undefined;
}

/** In case a signal is missed. In a rush thousands wait for their growth, and must not ask often. */
const lookAgainMs = { score: 1000, feedback: 5000, line: 5000 };

/** The same, once it has come as far as wanted, or as it stands when time is up or the process stops. */
export async function awaitSubmission(
  services: Services,
  user: User,
  id: number,
  { until, milliseconds, within }: Wait,
): Promise<SubmissionView> {
  const giveUpAt = Date.now() + milliseconds;
  const alarm = new Alarm();
  const stopListening = services.signals.listen(submissionTopic(id), alarm.ring);
  services.stopping.addEventListener('abort', alarm.ring);
  try {
    const view = await viewSubmission(services, user, id, within);
    const next = nextStage(view);
    if (next === null || stages.indexOf(next) > stages.indexOf(until)) return view;
    const wantsFeedback = until !== 'score' && view.access !== 'examples-only';
    const wantsLine = until === 'line' && seesLine(view.access);
    // One small query a turn, so that a crowd who wait on a backlog do not add to it.
    while (Date.now() < giveUpAt && !services.stopping.aborted) {
      await alarm.sleep(Math.min(giveUpAt - Date.now(), lookAgainMs[until]));
      const grading = await findCountingGrading(services.store.read, id, view.assignmentId);
      if (grading && !(wantsFeedback && grading.needsFeedback) && !(wantsLine && grading.needsLine)) {
        // Asked again, since grades may have been released or withdrawn during the wait.
        const viewpoint = await requireResultAccess(services.store.read, user, view.submission, within);
        return await viewOf(services, { ...view, ...viewpoint }, grading);
      }
    }
    return await viewSubmission(services, user, id, within);
  } finally {
    stopListening();
    services.stopping.removeEventListener('abort', alarm.ring);
  }
}
