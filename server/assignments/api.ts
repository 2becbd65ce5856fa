import { z } from 'zod';
import { requireOpenExercise } from '../access/exercise-access.ts';
import { seenBy } from '../base/http/body.ts';
import { api, type Route } from '../base/http/route.ts';
import { listShownAssignments, requireShownAssignment } from '../coursework/assignment.ts';
import { withAttemptsUsed } from '../coursework/obligations.ts';
import { slugParams } from '../exercises/params.ts';
import { assignmentParams, courseParams, seatFor } from '../membership/address.ts';
import { assignmentFields } from './fields.ts';
import { assignmentFingerprint, assignmentJson, assignmentSchema } from './json.ts';
import { deleteAssignment, saveAssignment, setReleased } from './save.ts';
import { describeStanding, standingSchema } from './standing.ts';

const one = { path: '/courses/:code/assignments/:assignmentId', params: assignmentParams };

export const assignmentApi: Route[] = [
  api({
    method: 'get',
    path: '/courses/:code/assignments',
    summary: 'List the assignments, in the order in which they are due',
    params: courseParams,
    answer: z.array(assignmentSchema),
    async handle(context) {
      return (await listShownAssignments(context.services.store.read, await seatFor(context))).map(
        assignmentJson,
      );
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/assignments',
    summary: 'Create an assignment',
    status: 201,
    params: courseParams,
    body: assignmentFields,
    answer: assignmentSchema,
    async handle(context) {
      const seat = await seatFor(context);
      return assignmentJson(await saveAssignment(context.services, seat, context.body));
    },
  }),
  api({
    method: 'get',
    ...one,
    summary: 'Read an assignment',
    answer: assignmentSchema,
    async handle(context) {
      const { services, params, response } = context;
      const assignment = await requireShownAssignment(
        services.store.read,
        await seatFor(context),
        params.assignmentId,
      );
      response.set('ETag', `"${assignmentFingerprint(assignment)}"`);
      return assignmentJson(assignment);
    },
  }),
  api({
    method: 'put',
    ...one,
    summary: "Replace an assignment's rules and exercises",
    headers: z.object({
      'if-match': z
        .string()
        .optional()
        .describe('The ETag that was read. If it has changed since, the answer is 409.'),
    }),
    // What was read can be sent back, though these two fields are not set this way.
    body: assignmentFields
      .extend({ id: z.int().optional(), releasedAt: z.string().nullish() })
      .transform(({ id, releasedAt, ...input }) => input),
    answer: assignmentSchema,
    async handle(context) {
      const { services, params, body } = context;
      const seat = await seatFor(context);
      return assignmentJson(
        await saveAssignment(services, seat, body, {
          id: params.assignmentId,
          seen: seenBy(context.request),
        }),
      );
    },
  }),
  api({
    method: 'delete',
    ...one,
    summary: 'Delete an assignment with its extensions and overrides. Submissions stay',
    status: 204,
    async handle(context) {
      await deleteAssignment(context.services.store, await seatFor(context), context.params.assignmentId);
    },
  }),
  api({
    method: 'post',
    path: `${one.path}/release`,
    summary: 'Release the grades, or withdraw them',
    params: assignmentParams,
    body: z.object({ released: z.boolean() }),
    answer: assignmentSchema,
    async handle(context) {
      const { services, params, body } = context;
      const seat = await seatFor(context);
      return assignmentJson(await setReleased(services.store, seat, params.assignmentId, body.released));
    },
  }),
  api({
    method: 'get',
    path: '/exercises/:slug/assignments',
    summary: 'Say, in words, which of your assignments a submission would count for',
    params: slugParams,
    answer: standingSchema,
    async handle({ services: { store }, user, params }) {
      const { obligations } = await requireOpenExercise(store.read, user, params.slug);
      return describeStanding(
        await withAttemptsUsed(store.read, user.id, obligations),
        params.slug,
        undefined,
      );
    },
  }),
];
