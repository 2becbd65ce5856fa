import { z } from 'zod';
import { api, type Route } from '../base/http/route.ts';
import { catalogueQuery, filterExercises } from './filter.ts';
import { listProgress, progressStates } from './progress.ts';

const exerciseSchema = z.object({
  slug: z.string(),
  title: z.string(),
  topic: z.string(),
  difficulty: z.enum(['easy', 'medium', 'hard']),
  fixTheBug: z.boolean(),
  version: z.string().describe('The hash of the version that new submissions are graded against.'),
  status: z.enum(progressStates),
  bestScore: z
    .number()
    .nullable()
    .describe('Your best, out of 100. Null when there is none, or it is withheld.'),
});

export const catalogueApi: Route[] = [
  api({
    method: 'get',
    path: '/exercises',
    summary: 'List the exercises that are open to you, in order of study',
    query: catalogueQuery,
    answer: z.array(exerciseSchema),
    handle: async ({ services, user, query }) =>
      filterExercises(await listProgress(services.store.read, user), query),
  }),
];
