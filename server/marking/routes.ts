import { z } from 'zod';
import { seenBy } from '../base/http/body.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { idField, page, type Route } from '../base/http/route.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import { requireAssignment, requireItem } from '../coursework/assignment.ts';
import { setOverride } from '../gradebook/exceptions.ts';
import { overrideForm } from '../gradebook/fields.ts';
import { markingPath } from '../gradebook/marking-address.ts';
import { coursePath, itemParams, overrideParams, seatFor } from '../membership/address.ts';
import { submissionParams, withinQuery } from '../submissions/api.ts';
import { readSource } from '../submissions/sources.ts';
import { viewSubmission } from '../submissions/view.ts';
import { replayCode } from '../workspace/practice.ts';
import { replayBody } from '../workspace/script-routes.ts';
import { listMarkable } from './class-list.ts';
import { markingQuery, showMarking } from './marking-page.ts';

const marking = '/courses/:code/assignments/:assignmentId/marking/:slug';
const oneStudent = { path: `${marking}/:memberId`, params: overrideParams, query: markingQuery };

export const markingRoutes: Route[] = [
  page({
    method: 'get',
    path: marking,
    params: itemParams,
    query: z.object({ student: idField.optional() }),
    async handle(context) {
      const { services, params, query, response } = context;
      const db = services.store.read;
      const seat = await seatFor(context, 'assistant');
      const item = requireItem(await requireAssignment(db, seat.course, params.assignmentId), params.slug);
      const students = await listMarkable(db, seat, item);
      const first = query.student ?? (students.find(({ hasSubmitted }) => hasSubmitted) ?? students[0])?.id;
      if (first)
        response.redirect(303, `${markingPath(seat.course, item.assignmentId, params.slug)}/${first}`);
      else
        redirectWithNotice(
          response,
          coursePath(seat.course),
          'There is nothing to mark until the course has students.',
        );
    },
  }),
  page({ ...oneStudent, method: 'get', handle: (context) => showMarking(context) }),
  page({
    ...oneStudent,
    method: 'post',
    body: overrideForm,
    async handle(context) {
      const { services, params, body, request, response } = context;
      await setOverride(services.store, await seatFor(context), { ...params, seen: seenBy(request) }, body);
      redirectWithNotice(response, request.originalUrl, `The override is ${body ? 'saved' : 'removed'}.`);
    },
    showAgain: (context) => showMarking(context, context.body),
  }),
  page({
    method: 'post',
    path: '/submissions/:id/replay',
    params: submissionParams,
    query: withinQuery,
    body: replayBody.pick({ input: true, calls: true }),
    async handle({ services, user, params, query, body, response }) {
      const { submission, access, result } = await viewSubmission(
        services,
        user,
        params.id,
        query.assignment,
      );
      // A student replays in the workspace, which holds them to their assignment's rules.
      if (access !== 'staff') throw notFound('submission');
      if (!result) throw new Refusal(409, 'This submission is still being graded. Try again in a moment.');
      const source = await readSource(services.store.read, submission.sourceHash);
      const version = await services.versions.get(result.version);
      const replay = await replayCode(
        { services, user, version, level: 'full' },
        source,
        body.calls ?? body.input,
      );
      response.json({ replay, source });
    },
  }),
];
