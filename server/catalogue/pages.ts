import { page, publicPage, type Route } from '../base/http/route.ts';
import { presentNotices } from '../notices/notices.ts';
import { listProgress, type ExerciseProgress } from './progress.ts';

function tally(exercises: ExerciseProgress[]): { solved: number; total: number } {
  return { solved: exercises.filter(({ status }) => status === 'solved').length, total: exercises.length };
}

export const cataloguePages: Route[] = [
  publicPage({
    method: 'get',
    path: '/',
    handle: ({ user, response }) => response.redirect(303, user ? '/exercises' : '/sign-in'),
  }),
  page({
    method: 'get',
    path: '/exercises',
    async handle({ services, user, response }) {
      const all = await listProgress(services.store.read, user);
      const topics = [...Map.groupBy(all, ({ topic }) => topic)].map(([topic, exercises]) => ({
        topic,
        exercises,
        ...tally(exercises),
      }));
      response.render('pages/workspace/exercises', {
        title: 'Exercises',
        topics,
        ...tally(all),
        notices: await presentNotices(services.store.read, user),
      });
    },
  }),
];
