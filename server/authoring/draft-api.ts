import { z } from 'zod';
import { answerWithProgress, progressMediaType } from '../base/http/progress-stream.ts';
import { api, type Route } from '../base/http/route.ts';
import { sourceIn } from '../submissions/code-fields.ts';
import { resultSchema } from '../submissions/result-schema.ts';
import { checkDraft, publishDraft } from './check-draft.ts';
import { discardDraft, listDrafts, requireDraft, saveDraft, sourceOf } from './drafts.ts';
import { previewDraft } from './preview.ts';
import * as schemas from './schemas.ts';
import { startDraft, uploadToDraft } from './start-draft.ts';
import { gradeTrial, openTrial } from './trial.ts';
import { maxUploadBytes, sendExerciseZip } from './zip.ts';

const { draftParams: params, draftSchema, draftSummarySchema, startedDraftSchema } = schemas;
const one = '/drafts/:draftId';

export const draftApi: Route[] = [
  api({
    method: 'get',
    path: '/drafts',
    summary: 'List your drafts of exercises',
    answer: z.array(draftSummarySchema),
    handle: async ({ services, user }) =>
      z.array(draftSummarySchema).parse(await listDrafts(services.store.read, user)),
  }),
  api({
    method: 'post',
    path: '/drafts',
    summary:
      'Start an exercise from the template, from a copy, from files, from a Jest spec or from an uploaded zip',
    status: 201,
    body: schemas.beginningBody,
    upload: true,
    maxBytes: maxUploadBytes,
    answer: startedDraftSchema,
    handle: async ({ services, user, body, file }) =>
      startedDraftSchema.parse(await startDraft(services, user, { ...body, zip: file })),
  }),
  api({
    method: 'get',
    path: one,
    summary: 'Read a draft with its files',
    params,
    answer: draftSchema,
    handle: async ({ services, user, params }) =>
      draftSchema.parse(await requireDraft(services.store.read, user, params.draftId)),
  }),
  api({
    method: 'post',
    path: `${one}/revisions`,
    summary: 'Save a draft, replacing all its files',
    params,
    body: schemas.saveBody,
    maxBytes: maxUploadBytes,
    answer: draftSummarySchema,
    handle: async ({ services, user, params, body }) =>
      draftSummarySchema.parse(await saveDraft(services, user, params.draftId, body)),
  }),
  api({
    method: 'delete',
    path: one,
    summary: 'Discard a draft. What was published from it stays',
    status: 204,
    params,
    handle: async ({ services, user, params }) =>
      void (await discardDraft(services.store, user, params.draftId)),
  }),
  api({
    method: 'get',
    path: `${one}/zip`,
    summary: 'Download a draft as a zip of its folder',
    params,
    produces: ['application/zip'],
    handle: async ({ services, user, params, response }) =>
      sendExerciseZip(response, sourceOf(await requireDraft(services.store.read, user, params.draftId))),
  }),
  api({
    method: 'post',
    path: `${one}/zip`,
    summary: "Replace a draft's files with those of a zip",
    params,
    upload: true,
    maxBytes: maxUploadBytes,
    answer: startedDraftSchema,
    async handle({ services, user, params, file }) {
      const draft = await requireDraft(services.store.read, user, params.draftId);
      return startedDraftSchema.parse(await uploadToDraft(services, user, draft, file));
    },
  }),
  api({
    method: 'get',
    path: `${one}/preview`,
    summary: "Render a draft's statement",
    params,
    answer: schemas.previewSchema,
    async handle(context) {
      const { services, user, params } = context;
      return previewDraft(context, await requireDraft(services.store.read, user, params.draftId));
    },
  }),
  api({
    method: 'post',
    path: `${one}/checks`,
    summary: 'Check a draft as `treegrade check` does',
    params,
    answer: schemas.checkSchema.optional(),
    produces: [progressMediaType],
    async handle(context) {
      const { services, user, params } = context;
      const draft = await requireDraft(services.store.read, user, params.draftId);
      return answerWithProgress(context, (watcher) => checkDraft(services, user, draft, watcher));
    },
  }),
  api({
    method: 'post',
    path: `${one}/trials`,
    summary: 'Grade a source against a draft, and get what a student would. Nothing is stored',
    params,
    body: schemas.trialBody,
    answer: resultSchema,
    handle: async ({ services, user, params, body }) =>
      gradeTrial(await openTrial(services, user, params.draftId), sourceIn(body)),
  }),
  api({
    method: 'post',
    path: `${one}/publications`,
    summary: 'Check a draft and, if it passes, publish it. A failed check is a 422 with the same report',
    params,
    body: schemas.publishBody,
    answer: schemas.publicationSchema.optional(),
    produces: [progressMediaType],
    async handle(context) {
      const { services, user, params, body, response } = context;
      const draft = await requireDraft(services.store.read, user, params.draftId);
      const report = await answerWithProgress(context, (watcher) =>
        publishDraft(services, user, draft, { ...body, ...watcher }),
      );
      if (report?.passed === false) response.status(422);
      return report;
    },
  }),
];
