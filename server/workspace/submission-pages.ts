import { z } from 'zod';
import { wantedBy } from '../../grader/parent/source/choose-file.ts';
import { page, type Route } from '../base/http/route.ts';
import type { Services } from '../base/services.ts';
import { presentListing } from '../comments/listing.ts';
import { findMarkingPath } from '../gradebook/marking-address.ts';
import { studentSeenBy } from '../people/listed-name.ts';
import { renderPartial } from '../presentation/partial.ts';
import { presentResult, type ResultView } from '../presentation/result.ts';
import { historyQuery, submissionParams, withinQuery } from '../submissions/api.ts';
import { listCountsFor } from '../submissions/counts-for.ts';
import { readHistory } from '../submissions/history.ts';
import { awaitSubmission, nextStage, stages, type Stage, type SubmissionView } from '../submissions/view.ts';
import { presentHistory } from './history-view.ts';
import { presentOnward } from './onward.ts';

const longestWaitMs = 25_000;

export async function presentProgress(
  { versions }: Services,
  view: SubmissionView,
): Promise<{ graded: ResultView | null; waitingFor: Stage | null }> {
  const { result, feedbackPending, linePending } = view;
  if (!result) return { graded: null, waitingFor: 'score' };
  const graded = presentResult(result, await versions.get(result.version), feedbackPending);
  return { graded: { ...graded, linePending }, waitingFor: nextStage(view) };
}

export const submissionPages: Route[] = [
  page({
    method: 'get',
    path: '/submissions',
    query: historyQuery,
    async handle({ services, user, query: { exercise, before }, response }) {
      const history = await readHistory(services.store.read, user, { slug: exercise, before });
      response.render('pages/workspace/history', {
        title: 'History',
        slug: exercise,
        ...presentHistory(history),
      });
    },
  }),
  page({
    method: 'get',
    path: '/submissions/:id',
    params: submissionParams,
    query: withinQuery,
    async handle({ services, user, params: { id }, query, request, response }) {
      // Most scores come within this moment, which saves a reload.
      const view = await awaitSubmission(services, user, id, {
        until: 'score',
        milliseconds: 100,
        within: query.assignment,
      });
      const { submission } = view;
      const db = services.store.read;
      const isOwn = submission.userId === user.id;
      const countsFor = await listCountsFor(db, user, submission);
      const within = view.assignmentId ?? (!isOwn && countsFor.length === 1 ? countsFor[0]?.id : undefined);
      response.render('pages/workspace/submission', {
        ...(await presentProgress(services, view)),
        onward: await presentOnward(services, user, view),
        title: `Submission ${id}`,
        scripts: ['submission'],
        submission,
        countsFor,
        workspaceOf: view.assignmentId ?? (countsFor.length === 1 ? countsFor[0]?.id : undefined),
        author: isOwn ? null : await studentSeenBy(db, user, submission.userId),
        within,
        marking: !isOwn && within && (await findMarkingPath(db, submission, within)),
        listing: await presentListing(db, user, id, {
          within,
          next: request.originalUrl,
          wanted: wantedBy(
            await services.versions.get(view.result?.version ?? submission.exercise.currentHash),
          ),
          faulty: view.result?.diagnosis,
        }),
      });
    },
  }),
  page({
    method: 'get',
    path: '/submissions/:id/result',
    params: submissionParams,
    query: withinQuery.extend({ wait: z.enum(stages).default('score') }),
    async handle({ services, user, params: { id }, query: { wait, assignment }, response }) {
      const view = await awaitSubmission(services, user, id, {
        until: wait,
        milliseconds: longestWaitMs,
        within: assignment,
      });
      const progress = await presentProgress(services, view);
      const onward = await presentOnward(services, user, view);
      response.json({
        html: await renderPartial(response, 'result/progress', { ...progress, onward }),
        waitingFor: progress.waitingFor,
      });
    },
  }),
];
