// JSON for the workspace's own script. It is no part of the public API.
import { z } from 'zod';
import { wantedBy } from '../../grader/parent/source/choose-file.ts';
import { limits } from '../../grader/shared/limits.ts';
import type { Json } from '../../grader/shared/values/type-spec.ts';
import { page, type Route } from '../base/http/route.ts';
import { slugParams } from '../exercises/params.ts';
import { renderPartial } from '../presentation/partial.ts';
import { saveDraft } from './drafts.ts';
import { openPractice, replayCode, workspaceQuery } from './practice.ts';
import { applyUpload } from './upload.ts';
import { readStanding } from './workspace-page.ts';

/** One source, or a project's text. */
const source = z.string('Send the code as a string in the field "source".');

/** The grader checks an input against the exercise's signature. */
const argumentList = z.array(z.custom<Json>());

const calls = z.object({ input: argumentList, earlier: z.array(argumentList).optional() });

export const replayBody = z.object({ source, input: z.string().default(''), calls: calls.optional() });

const uploadsPerMinute = { what: 'uploads', count: 20, seconds: 60 };
const uploaded = z.object({
  path: z.string(),
  base64: z.string().transform((text) => Buffer.from(text, 'base64')),
});

export const scriptRoutes: Route[] = [
  page({
    method: 'get',
    path: '/workspace/identity',
    handle: ({ user, response }) =>
      void response.json({ userId: user.id, csrfToken: response.locals.csrfToken as string }),
  }),
  page({
    method: 'post',
    path: '/exercises/:slug/draft',
    params: slugParams,
    query: workspaceQuery,
    body: z.object({ source, revision: z.int().optional() }),
    async handle(context) {
      const { body, response } = context;
      response.json(await saveDraft(await openPractice(context), body.source, body.revision));
    },
  }),
  page({
    method: 'post',
    path: '/exercises/:slug/upload',
    params: slugParams,
    query: workspaceQuery,
    maxBytes: 2 * limits.uploadBytes,
    body: z.object({ source, files: z.array(uploaded).min(1).max(2000, 'Upload fewer files at once.') }),
    async handle(context) {
      const { services, user, body, response } = context;
      const { version } = await openPractice(context);
      await services.limiter.spend(uploadsPerMinute, user.id);
      const files = body.files.map(({ path, base64 }) => ({ path, text: base64 }));
      response.json(await applyUpload(body.source, files, wantedBy(version)));
    },
  }),
  page({
    method: 'post',
    path: '/exercises/:slug/replay',
    params: slugParams,
    query: workspaceQuery,
    body: replayBody,
    async handle(context) {
      const { body, response } = context;
      const practice = await openPractice(context);
      response.json(await replayCode(practice, body.source, body.calls ?? body.input));
    },
  }),
  page({
    method: 'get',
    path: '/exercises/:slug/standing',
    params: slugParams,
    query: workspaceQuery,
    async handle(context) {
      const { response } = context;
      const locals = await readStanding(await openPractice(context));
      response.json({
        history: await renderPartial(response, 'workspace/history', locals),
        assignments: await renderPartial(response, 'courses/standing', locals),
      });
    },
  }),
];
