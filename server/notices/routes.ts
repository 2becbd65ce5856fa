import { z } from 'zod';
import { nextPathField } from '../accounts/fields.ts';
import { api, idField, page, type Route } from '../base/http/route.ts';
import { dismissNotices, listNotices, noticeSchema } from './notices.ts';

const ids = z.preprocess((given) => [given].flat(), z.array(idField).max(1000));

export const noticeRoutes: Route[] = [
  page({
    method: 'post',
    path: '/notices/dismiss',
    body: z.object({ ids, next: nextPathField }),
    async handle({ services, user, body, response }) {
      await dismissNotices(services.store, user, body.ids);
      response.redirect(303, body.next);
    },
  }),
  api({
    method: 'get',
    path: '/notices',
    summary: 'List new comments, and the changes that regrades have made to your scores, newest first',
    answer: z.array(noticeSchema),
    handle: ({ services, user }) => listNotices(services.store.read, user),
  }),
  api({
    method: 'post',
    path: '/notices/dismiss',
    summary: 'Dismiss notices that you have read',
    status: 204,
    body: z.object({ ids }),
    handle: ({ services, user, body }) => dismissNotices(services.store, user, body.ids),
  }),
];
