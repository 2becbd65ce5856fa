import { z } from 'zod';
import { switchField } from '../base/http/form-fields.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { api, idField, page, type Route } from '../base/http/route.ts';
import { coursePath, seatFor, studentParams } from '../membership/address.ts';
import { listUncounted, practiceSchema, setCounted } from './counting.ts';

const student = '/courses/:code/assignments/:assignmentId/students/:memberId';
const counting = {
  method: 'post',
  path: `${student}/practice/:submissionId`,
  params: studentParams.extend({ submissionId: idField }),
} as const;

const notices = {
  counted: 'The submission counts now.',
  practice: 'The submission is practice again.',
  removed: 'The loaded submission is removed.',
};

export const countingRoutes: Route[] = [
  page({
    ...counting,
    body: z.object({ counted: switchField }),
    async handle(context) {
      const { services, params, body, response } = context;
      const seat = await seatFor(context);
      const outcome = await setCounted(services, seat, params, body.counted);
      const back = `${coursePath(seat.course)}/assignments/${params.assignmentId}/students/${params.memberId}`;
      redirectWithNotice(response, back, notices[outcome]);
    },
  }),
  api({
    ...counting,
    summary:
      "Count a student's practice submission for an assignment, or stop counting it. That removes one which was loaded",
    status: 204,
    body: z.object({ counted: z.boolean() }),
    async handle(context) {
      await setCounted(context.services, await seatFor(context), context.params, context.body.counted);
    },
  }),
  api({
    method: 'get',
    path: `${student}/practice`,
    summary: "List when a student practised an assignment's exercises",
    params: studentParams,
    answer: z.array(practiceSchema),
    handle: async (context) =>
      listUncounted(context.services.store.read, await seatFor(context), context.params),
  }),
];
