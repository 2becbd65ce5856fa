import { z } from 'zod';
import { api, type Route } from '../base/http/route.ts';
import { slugParams } from '../exercises/params.ts';
import { requireOwnExercise } from './authors.ts';
import {
  draftSchema,
  editBody,
  fileChangeSchema,
  sidesQuery,
  versionParams,
  versionSchema,
} from './schemas.ts';
import { editExercise } from './start-draft.ts';
import { compareVersions, listVersions, readSide } from './versions.ts';
import { sendExerciseZip } from './zip.ts';

export const versionApi: Route[] = [
  api({
    method: 'post',
    path: '/exercises/:slug/draft',
    summary: 'Get your draft of a published exercise, starting one if you have none',
    params: slugParams,
    body: editBody,
    answer: draftSchema,
    handle: async ({ services, user, params, body }) =>
      draftSchema.parse(await editExercise(services, user, params.slug, body.version)),
  }),
  api({
    method: 'get',
    path: '/exercises/:slug/versions',
    summary: "List an exercise's versions, oldest first",
    params: slugParams,
    answer: z.array(versionSchema),
    handle: async ({ services: { store }, user, params }) =>
      listVersions(store.read, await requireOwnExercise(store.read, user, params.slug)),
  }),
  api({
    method: 'get',
    path: '/exercises/:slug/versions/:number/zip',
    summary: 'Download a version as a zip of its folder',
    params: versionParams,
    produces: ['application/zip'],
    handle: async ({ services, user, params, response }) =>
      sendExerciseZip(response, await readSide(services, user, params.slug, params.number)),
  }),
  api({
    method: 'get',
    path: '/exercises/:slug/changes',
    summary: 'Compare two versions by their numbers, or one with your draft',
    params: slugParams,
    query: sidesQuery,
    answer: z.array(fileChangeSchema),
    handle: ({ services, user, params, query }) => compareVersions(services, user, params.slug, query),
  }),
];
