import { page, type Route } from '../http/route.ts';
import { historyQuery, submissionParams } from '../submissions/api.ts';
import { readHistory } from '../submissions/history.ts';
import { readSource } from '../submissions/sources.ts';
import { awaitSubmission } from '../submissions/view.ts';

export const submissionPages: Route[] = [
  page({
    method: 'get',
    path: '/submissions',
    query: historyQuery,
    async handle({ services, user, query: { exercise, before }, response }) {
      const history = await readHistory(services.store.read, user, { slug: exercise, before });
      response.render('pages/workspace/history', { title: 'History', exercise, ...history });
    },
  }),
  page({
    method: 'get',
    path: '/submissions/:id',
    params: submissionParams,
    async handle({ services, user, params: { id }, response }) {
      // Most scores come within this moment, which saves a reload.
      const view = await awaitSubmission(services, user, id, { until: 'score', milliseconds: 100 });
      if (view.feedbackPending) response.set('Refresh', '1');
      const source = await readSource(services.store.read, view.submission.sourceHash);
      response.render('pages/workspace/submission', { title: `Submission ${id}`, ...view, source });
    },
  }),
];
