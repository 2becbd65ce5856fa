import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { RunResult } from '../../grader/result.ts';
import { requireOpenExercise } from '../access.ts';
import { slugParams } from '../exercises/api.ts';
import { listProgress } from '../exercises/progress.ts';
import { page, publicPage, type Context, type Route } from '../http/route.ts';
import { idempotencyKeyField } from '../submissions/api.ts';
import { runUnstored } from '../submissions/run.ts';
import { hashSource } from '../submissions/sources.ts';
import { submit } from '../submissions/submit.ts';

/** A browser sends a textarea's line ends as CRLF. */
const sourceField = z
  .string('The form holds no code.')
  .transform((source) => source.replaceAll('\r\n', '\n'));

async function showExercise(
  { services, user, params, response }: Context<{ slug: string }>,
  { source, run }: { source?: unknown; run?: RunResult } = {},
): Promise<void> {
  const exercise = await requireOpenExercise(services.store.read, user, params.slug);
  const { files } = await services.versions.get(exercise.currentHash);
  response.render('pages/workspace/exercise', {
    title: exercise.title,
    exercise,
    statement: files['statement.md'],
    source: source ?? files['starter.ts'],
    formKey: randomUUID(),
    run,
  });
}

export const exercisePages: Route[] = [
  publicPage({
    method: 'get',
    path: '/',
    handle: ({ user, response }) => response.redirect(303, user ? '/exercises' : '/sign-in'),
  }),
  page({
    method: 'get',
    path: '/exercises',
    async handle({ services, user, response }) {
      const byTopic = Map.groupBy(await listProgress(services.store.read, user), ({ topic }) => topic);
      const topics = [...byTopic].map(([topic, exercises]) => ({ topic, exercises }));
      response.render('pages/workspace/exercises', { title: 'Exercises', topics });
    },
  }),
  page({
    method: 'get',
    path: '/exercises/:slug',
    params: slugParams,
    handle: (context) => showExercise(context),
  }),
  page({
    method: 'post',
    path: '/exercises/:slug/run',
    params: slugParams,
    body: z.object({ source: sourceField }),
    async handle(context) {
      const { services, user, params, body } = context;
      const exercise = await requireOpenExercise(services.store.read, user, params.slug);
      const version = await services.versions.get(exercise.currentHash);
      const run = await runUnstored(services, user, body.source, () =>
        services.grader.run(version, body.source),
      );
      await showExercise(context, { source: body.source, run });
    },
    showAgain: (context) => showExercise(context, { source: context.body.source }),
  }),
  page({
    method: 'post',
    path: '/exercises/:slug/submissions',
    params: slugParams,
    body: z.object({ source: sourceField, formKey: idempotencyKeyField.optional() }),
    async handle({ services, user, params: { slug }, body: { source, formKey }, response }) {
      // A double click is one submission; other code, sent from the same page after Back, is another.
      const idempotencyKey = formKey && hashSource(formKey + source);
      const id = await submit(services, user, { slug, source, idempotencyKey });
      response.redirect(303, `/submissions/${id}`);
    },
    showAgain: (context) => showExercise(context, { source: context.body.source }),
  }),
];
