import { z } from 'zod';
import { api, apiRoot, idField, type Route } from '../base/http/route.ts';
import { validate } from '../base/http/validate.ts';
import { slugParams } from '../exercises/params.ts';
import { readHistory } from './history.ts';
import { resultSchema } from './result-schema.ts';
import { readSource } from './sources.ts';
import { submit } from './submit.ts';
import { awaitSubmission, viewSubmission } from './view.ts';

export const idempotencyKeyField = z
  .string()
  .regex(/^[ -~]{1,255}$/, 'An Idempotency-Key has 1 to 255 printable ASCII characters.');

export const submissionParams = z.object({ id: idField });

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
    summary: 'Submit a source. It is stored durably before the answer is sent',
    params: slugParams,
    headers: submitHeaders,
    body: z.object(
      { source: z.string('Send the code as a string in the field "source".') },
      'Send a JSON object with the code in its field "source".',
    ),
    status: 202,
    answer: z.object({ id: z.int() }),
    async handle({ services, user, params: { slug }, body: { source }, request, response }) {
      const idempotencyKey = validate(submitHeaders, request.headers)['idempotency-key'];
      const id = await submit(services, user, { slug, source, idempotencyKey });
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
    query: z.object({
      wait: z
        .enum(['score', 'feedback'])
        .optional()
        .describe('Holds the answer back until then, for up to 25 s.'),
    }),
    answer: z.object({
      id: z.int(),
      exercise: z.string(),
      createdAt: z.date(),
      status: z.enum(['queued', 'grading', 'graded']),
      feedbackPending: z.boolean().describe('The mistake, counterexample and growth follow the score.'),
      result: resultSchema.nullable(),
    }),
    async handle({ services, user, params: { id }, query: { wait } }) {
      const { submission, status, feedbackPending, result } = wait
        ? await awaitSubmission(services, user, id, { until: wait, milliseconds: longestWaitMs })
        : await viewSubmission(services, user, id);
      const { exercise, createdAt } = submission;
      return { id, exercise: exercise.slug, createdAt, status, feedbackPending, result };
    },
  }),
  api({
    method: 'get',
    path: '/submissions/:id/source',
    summary: 'Read the code of a submission',
    params: submissionParams,
    answer: z.object({ source: z.string() }),
    async handle({ services, user, params: { id } }) {
      const { submission } = await viewSubmission(services, user, id);
      return { source: await readSource(services.store.read, submission.sourceHash) };
    },
  }),
];
