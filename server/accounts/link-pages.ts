import { z } from 'zod';
import { switchField } from '../base/http/form-fields.ts';
import { signIn } from '../base/http/identity.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { page, publicPage, type Context, type Route } from '../base/http/route.ts';
import type { User } from '../base/identity/user.ts';
import { nameField, newAccountFields, newPasswordField } from './fields.ts';
import { createFirstAdmin, requireSetupLink } from './first-admin.ts';
import { confirmWithLink, requirePasswordLink, usePasswordLink } from './password-links.ts';

const params = z.object({ secret: z.string() });

type LinkContext = Context<z.output<typeof params>, unknown, unknown, User | undefined>;

async function showSetup({ services, params, body, response }: LinkContext): Promise<void> {
  await requireSetupLink(services.store.read, params.secret);
  response.render('pages/accounts/setup', {
    title: 'Create the administrator',
    pageClass: 'narrow',
    form: body,
  });
}

async function showPassword({ services, user, params, body, response }: LinkContext): Promise<void> {
  const { account, provesAddress, isInDoubt } = await requirePasswordLink(services.store.read, params.secret);
  const isSignedIn = user?.id === account.id;
  const asks = isInDoubt || (provesAddress && isSignedIn && account.emailStatus !== 'confirmed');
  response.render(`pages/accounts/${asks ? 'whose-account' : 'password'}`, {
    title: asks ? 'Is this your account?' : 'Choose a password',
    pageClass: 'narrow',
    account: { email: account.email, createdAt: account.createdAt },
    isSignedIn,
    path: `/password/${params.secret}`,
    form: body,
  });
}

// Only the POST uses a link up, since mail scanners follow links.
export const linkPages: Route[] = [
  publicPage({ method: 'get', path: '/setup/:secret', params, handle: showSetup }),
  publicPage({
    method: 'post',
    path: '/setup/:secret',
    params,
    body: newAccountFields,
    async handle({ services: { store }, params, body, response }) {
      await signIn(store, response, await createFirstAdmin(store, params.secret, body));
      redirectWithNotice(response, '/home', 'You are the administrator.');
    },
    showAgain: showSetup,
  }),
  publicPage({ method: 'get', path: '/password/:secret', params, handle: showPassword }),
  publicPage({
    method: 'post',
    path: '/password/:secret',
    params,
    body: z.object({ password: newPasswordField, mine: switchField.optional(), name: nameField.optional() }),
    async handle({ services: { store }, params, body, response }) {
      await signIn(store, response, await usePasswordLink(store, params.secret, body));
      redirectWithNotice(response, '/home', 'Your password is set.');
    },
    showAgain: showPassword,
  }),
  page({
    method: 'post',
    path: '/password/:secret/confirm',
    params,
    async handle({ services, user, params, response }) {
      await confirmWithLink(services.store, user, params.secret);
      redirectWithNotice(response, '/home', 'Your address is confirmed.');
    },
  }),
];
