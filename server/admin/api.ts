import { z } from 'zod';
import { userSchema } from '../accounts/own-account.ts';
import { api, idField, type Route } from '../base/http/route.ts';
import {
  addAccount,
  findAccounts,
  linkAccount,
  newUserFields,
  roleFields,
  searchQuery,
  setRegistration,
  setSiteRole,
} from './accounts.ts';

const linkSchema = z.object({
  user: userSchema,
  link: z.string().describe('It sets the password, once. While passwords are off, it signs in.'),
});
const params = z.object({ userId: idField });

export const adminApi: Route[] = [
  api({
    method: 'get',
    path: '/admin/users',
    summary: 'Find accounts',
    query: searchQuery,
    answer: z.array(userSchema),
    handle: ({ services, user, query }) => findAccounts(services.store.read, user, query.q),
  }),
  api({
    method: 'post',
    path: '/admin/users',
    summary: 'Add an account',
    status: 201,
    body: newUserFields,
    answer: linkSchema,
    handle: ({ services, user, body }) => addAccount(services, user, body),
  }),
  api({
    method: 'put',
    path: '/admin/users/:userId/role',
    summary: "Set an account's role on the site",
    params,
    body: roleFields,
    answer: userSchema,
    handle: ({ services, user, params, body }) => setSiteRole(services, user, params.userId, body.role),
  }),
  api({
    method: 'post',
    path: '/admin/users/:userId/password-link',
    summary: "Make a link that sets an account's password",
    params,
    answer: linkSchema,
    handle: ({ services, user, params }) => linkAccount(services, user, params.userId),
  }),
  api({
    method: 'put',
    path: '/admin/registration',
    summary: 'Open or close registration',
    status: 204,
    body: z.object({ open: z.boolean() }),
    handle: ({ services, user, body }) => setRegistration(services, user, body.open),
  }),
];
