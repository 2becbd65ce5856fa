import { z } from 'zod';
import { isConfirmed } from '../accounts/addresses.ts';
import { passwordLinkDays } from '../accounts/password-links.ts';
import { isRegistrationOpen } from '../accounts/sign-in.ts';
import { callbackUrl, countUnjoined } from '../accounts/sign-ons.ts';
import { switchField } from '../base/http/form-fields.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { idField, page, type Context, type Route } from '../base/http/route.ts';
import { roles } from '../base/identity/roles.ts';
import {
  addAccount,
  findAccounts,
  linkAccount,
  mostListed,
  newUserFields,
  roleFields,
  searchQuery,
  setRegistration,
  setSiteRole,
} from './accounts.ts';

async function showAdmin(
  { services, user, query, response }: Context<unknown, { q: string }>,
  locals: object = {},
): Promise<void> {
  const accounts = await findAccounts(services.store.read, user, query.q);
  response.render('pages/admin', {
    title: 'Administration',
    q: query.q,
    accounts: accounts.map((account) => ({ ...account, confirmed: isConfirmed(account) })),
    cutShort: accounts.length === mostListed,
    roles,
    passwordLinkDays,
    registrationOpen: await isRegistrationOpen(services.store.read),
    callbackUrl: await callbackUrl(services),
    unjoined: await countUnjoined(services.store.read, services.settings),
    ...locals,
  });
}

const onAccount = { method: 'post', params: z.object({ userId: idField }), query: searchQuery } as const;

export const adminPages: Route[] = [
  page({ method: 'get', path: '/admin', query: searchQuery, handle: (context) => showAdmin(context) }),
  page({
    method: 'post',
    path: '/admin/users',
    query: searchQuery,
    body: newUserFields.extend({ takeAddress: switchField.optional() }),
    async handle(context) {
      await showAdmin(context, { made: await addAccount(context.services, context.user, context.body) });
    },
    showAgain: (context) => showAdmin(context, { form: context.body }),
  }),
  page({
    ...onAccount,
    path: '/admin/users/:userId/role',
    body: roleFields,
    async handle({ services, user, params, body, response }) {
      const { id, email, role } = await setSiteRole(services, user, params.userId, body.role);
      const path = id === user.id && role !== 'admin' ? '/courses' : `/admin?q=${encodeURIComponent(email)}`;
      redirectWithNotice(response, path, `The role of ${email} is now ${role}.`);
    },
    showAgain: (context) => showAdmin(context),
  }),
  page({
    ...onAccount,
    path: '/admin/users/:userId/password-link',
    async handle(context) {
      await showAdmin(context, {
        made: await linkAccount(context.services, context.user, context.params.userId),
      });
    },
  }),
  page({
    method: 'post',
    path: '/admin/registration',
    body: z.object({ open: switchField }),
    async handle({ services, user, body, response }) {
      await setRegistration(services, user, body.open);
      redirectWithNotice(response, '/admin', `Registration is ${body.open ? 'open' : 'closed'}.`);
    },
  }),
];
