import { api, type Route } from '../base/http/route.ts';
import { askToConfirm, rename, renameFields, userSchema } from './own-account.ts';

export const accountApi: Route[] = [
  api({
    method: 'get',
    path: '/account',
    summary: 'Read your account',
    answer: userSchema,
    handle: ({ user }) => user,
  }),
  api({
    method: 'patch',
    path: '/account',
    summary: 'Change your name. A place on a class list keeps the name on the list',
    body: renameFields,
    answer: userSchema,
    handle: ({ services, user, body }) => rename(services, user, body.name),
  }),
  api({
    method: 'post',
    path: '/account/confirmation',
    summary: 'Mail a link that confirms your address',
    status: 204,
    handle: ({ services, user, request }) => askToConfirm(services, user, request.ip ?? ''),
  }),
];
