import { page, type Route } from '../base/http/route.ts';
import { presentNotices } from '../notices/notices.ts';
import { catalogueQuery, difficulties, filterExercises, progressFilters } from './filter.ts';
import { listProgress, type ExerciseProgress } from './progress.ts';

function tally(exercises: ExerciseProgress[]): { solved: number; total: number } {
  return { solved: exercises.filter(({ status }) => status === 'solved').length, total: exercises.length };
}

export const cataloguePages: Route[] = [
  page({
    method: 'get',
    path: '/exercises',
    query: catalogueQuery,
    async handle({ services, user, query, response }) {
      const all = await listProgress(services.store.read, user);
      const found = filterExercises(all, query);
      const topics = [...Map.groupBy(found, ({ topic }) => topic)].map(([topic, exercises]) => ({
        topic,
        exercises,
        ...tally(exercises),
      }));
      response.render('pages/workspace/exercises', {
        title: 'Exercises',
        scripts: ['catalogue'],
        query,
        choices: { topics: [...new Set(all.map(({ topic }) => topic))], difficulties, progressFilters },
        isFiltered: Object.values(query).some(Boolean),
        found: found.length,
        topics,
        ...tally(all),
        notices: await presentNotices(services.store.read, user),
      });
    },
  }),
];
