import { z } from 'zod';
import { wantedBy } from '../../grader/parent/source/choose-file.ts';
import { arrivalOf } from '../base/http/arrival.ts';
import { api, apiRoot, idField, type Route } from '../base/http/route.ts';
import { validate } from '../base/http/validate.ts';
import { slugParams } from '../exercises/params.ts';
import { codeAnswer, codeFields, NO_CODE, presentCode, sourceIn } from './code-fields.ts';
import { listCountsFor } from './counts-for.ts';
import { readHistory } from './history.ts';
import { resultSchema } from './result-schema.ts';
import { readSource } from './sources.ts';
import { submit } from './submit.ts';
import { awaitSubmission, stages, viewSubmission } from './view.ts';

export const idempotencyKeyField = z
  .string()
  .regex(/^[ -~]{1,255}$/, 'An Idempotency-Key has 1 to 255 printable ASCII characters.');

export const submissionParams = z.object({ id: idField });

export const withinQuery = z.object({
  assignment: idField
    .optional()
    .describe('Where assignments share a submission: as this one grades and shows it.'),
});

const countsForSchema = z
  .array(z.object({ id: z.int(), title: z.string(), course: z.string() }))
  .describe('The assignments that it counts for. None for practice.');

export const historyQuery = z.object({
  exercise: slugParams.shape.slug.optional(),
  before: idField.optional().describe('The `next` of the page before.'),
});

const submitHeaders = z.object({
  'idempotency-key': idempotencyKeyField
    .optional()
    .describe('Sent again with the same source, it gives the first id and stores nothing.'),
});

const longestWaitMs = 25_000;

export const submissionApi: Route[] = [
  api({
    method: 'post',
    path: '/exercises/:slug/submissions',
    summary: 'Submit a source or a project. It is stored durably before the answer is sent',
    params: slugParams,
    headers: submitHeaders,
    body: z.object(
      {
        ...codeFields,
        checkFirst: z
          .boolean()
          .optional()
          .describe('Answer 412, and store nothing, when code that cannot run would use a limited attempt.'),
        assignment: z
          .int("The assignment must be an assignment's id, or null for practice.")
          .min(1)
          .max(2_147_483_647)
          .nullable()
          .optional()
          .describe(
            'The id of the assignment that it is for, or null for practice. Without it: your open assignments that are not yet due; else those that take late work; else practice.',
          ),
      },
      NO_CODE,
    ),
    status: 202,
    answer: z.object({ id: z.int() }),
    async handle({ services, user, params: { slug }, body, request, response }) {
      const idempotencyKey = validate(submitHeaders, request.headers)['idempotency-key'];
      const id = await submit(services, user, {
        slug,
        source: sourceIn(body),
        assignment: body.assignment,
        checkFirst: body.checkFirst,
        idempotencyKey,
        arrivedAt: arrivalOf(request),
      });
      response.location(`${apiRoot}/submissions/${id}`);
      return { id };
    },
  }),
  api({
    method: 'get',
    path: '/submissions',
    summary: 'List your submissions, newest first, 50 at a time',
    query: historyQuery,
    answer: z.object({
      submissions: z.array(
        z.object({
          id: z.int(),
          exercise: z.object({ slug: z.string(), title: z.string() }),
          createdAt: z.date(),
          assignments: countsForSchema,
          state: z.enum(['waiting', 'withheld', 'graded']),
          grade: z
            .object({ verdict: z.string(), score: z.number().nullable(), maxScore: z.number() })
            .nullable(),
        }),
      ),
      next: z.int().nullable(),
    }),
    async handle({ services, user, query: { exercise, before } }) {
      const { entries, next } = await readHistory(services.store.read, user, { slug: exercise, before });
      return { submissions: entries, next };
    },
  }),
  api({
    method: 'get',
    path: '/submissions/:id',
    summary: 'Read a submission and its result',
    params: submissionParams,
    query: withinQuery.extend({
      wait: z.enum(stages).optional().describe('Holds the answer back until then, for up to 25 s.'),
    }),
    answer: z.object({
      id: z.int(),
      exercise: z.string(),
      createdAt: z.date(),
      assignments: countsForSchema,
      status: z.enum(['queued', 'grading', 'graded']),
      feedbackPending: z.boolean().describe('The mistake, counterexample and growth follow the score.'),
      linePending: z
        .boolean()
        .describe('In a rush, the search for the faulty line follows the other feedback.'),
      result: resultSchema.nullable(),
    }),
    async handle({ services, user, params: { id }, query: { wait, assignment } }) {
      const view = wait
        ? await awaitSubmission(services, user, id, {
            until: wait,
            milliseconds: longestWaitMs,
            within: assignment,
          })
        : await viewSubmission(services, user, id, assignment);
      const { submission, status, feedbackPending, linePending, result } = view;
      const { exercise, createdAt } = submission;
      return {
        id,
        exercise: exercise.slug,
        createdAt,
        assignments: await listCountsFor(services.store.read, user, submission),
        status,
        feedbackPending,
        linePending,
        result,
      };
    },
  }),
  api({
    method: 'get',
    path: '/submissions/:id/source',
    summary: 'Read the code of a submission',
    params: submissionParams,
    answer: codeAnswer,
    async handle({ services, user, params: { id } }) {
      const { submission } = await viewSubmission(services, user, id);
      const version = await services.versions.get(submission.exercise.currentHash);
      return presentCode(await readSource(services.store.read, submission.sourceHash), wantedBy(version));
    },
  }),
];
