import { z } from 'zod';
import { api, idField, page, type Route } from '../base/http/route.ts';
import { itemParams, seatFor } from '../membership/address.ts';
import { compareClass } from './compare-class.ts';
import { showList, showPair } from './pages.ts';
import { overlapBetween, overlapSchema, reportOf, reportSchema, requireTwo } from './report.ts';

const path = '/courses/:code/assignments/:assignmentId/exercises/:slug/similarity';
const atList = { method: 'get', path, params: itemParams } as const;
const atPair = {
  method: 'get',
  path: `${path}/:a/:b`,
  params: itemParams.extend({ a: idField, b: idField }),
} as const;

export const similarityRoutes: Route[] = [
  page({ ...atList, query: z.object({ page: idField.default(1) }), handle: showList }),
  page({ ...atPair, handle: showPair }),
  api({
    ...atList,
    summary: 'List the students whose code shares much that is rare in the class',
    answer: reportSchema,
    handle: async (context) =>
      reportOf(await compareClass(context.services, await seatFor(context), context.params)),
  }),
  api({
    ...atPair,
    summary: "List the rare passages that two students' code shares, by their memberIds",
    answer: overlapSchema,
    async handle(context) {
      const compared = await compareClass(context.services, await seatFor(context), context.params);
      return overlapBetween(compared, ...requireTwo(compared, context.params));
    },
  }),
];
