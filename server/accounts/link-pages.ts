import { z } from 'zod';
import { switchField } from '../base/http/form-fields.ts';
import { signIn } from '../base/http/identity.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { page, publicPage, type Context, type Route } from '../base/http/route.ts';
import type { User } from '../base/identity/user.ts';
import { nameField, newAccountFields, newPasswordField } from './fields.ts';
import { becomeFirstAdmin, createFirstAdmin, requireSetupLink } from './first-admin.ts';
import { confirmWithLink, requirePasswordLink, usePasswordLink } from './password-links.ts';
import { requireSignInLink, useSignInLink } from './sign-in-links.ts';
import { isJoined, partedNotice } from './sign-ons.ts';

const params = z.object({ secret: z.string() });

type LinkContext = Context<z.output<typeof params>, unknown, unknown, User | undefined>;

async function showSetup({ services, params, body, response }: LinkContext): Promise<void> {
  await requireSetupLink(services.store.read, params.secret);
  response.render('pages/accounts/setup', {
    title: 'Create the administrator',
    pageClass: 'narrow',
    path: `/setup/${params.secret}`,
    nextQuery: `next=/setup/${params.secret}`,
    form: body,
  });
}

const titles = {
  'whose-account': 'Is this your account?',
  password: 'Choose a password',
  'sign-in-link': 'Sign in with this link',
};

async function showPassword({
  services: { store, settings },
  user,
  params,
  body,
  response,
}: LinkContext): Promise<void> {
  const link = await requirePasswordLink(store.read, params.secret);
  const { account, provesAddress, isInDoubt } = link;
  const isSignedIn = user?.id === account.id;
  const asks = isInDoubt || (provesAddress && isSignedIn && account.emailStatus !== 'confirmed');
  const view = asks ? 'whose-account' : settings.passwords ? 'password' : 'sign-in-link';
  if (view === 'sign-in-link') await requireSignInLink(store.read, settings, link);
  response.render(`pages/accounts/${view}`, {
    title: titles[view],
    isJoined: await isJoined(store.read, settings, account.id),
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
    async handle({ services, params, body, response }) {
      await signIn(services.store, response, await createFirstAdmin(services, params.secret, body));
      redirectWithNotice(response, '/home', 'You are the administrator.');
    },
    showAgain: showSetup,
  }),
  page({
    method: 'post',
    path: '/setup/:secret/me',
    params,
    async handle({ services, user, params, response }) {
      await becomeFirstAdmin(services.store, params.secret, user);
      redirectWithNotice(response, '/home', 'You are the administrator.');
    },
  }),
  publicPage({ method: 'get', path: '/password/:secret', params, handle: showPassword }),
  publicPage({
    method: 'post',
    path: '/password/:secret',
    params,
    body: z.object({ password: newPasswordField, mine: switchField.optional(), name: nameField.optional() }),
    async handle({ services, params, body, response }) {
      const { user, isParted } = await usePasswordLink(services, params.secret, body);
      await signIn(services.store, response, user);
      const rejoin = isParted && services.settings.signOn ? partedNotice : '';
      redirectWithNotice(response, rejoin ? '/account' : '/home', `Your password is set.${rejoin}`);
    },
    showAgain: showPassword,
  }),
  publicPage({
    method: 'post',
    path: '/password/:secret/sign-in',
    params,
    body: z.object({ part: switchField.default(false) }),
    async handle({ services, params, body, response }) {
      await signIn(services.store, response, await useSignInLink(services, params.secret, body.part));
      redirectWithNotice(response, '/account', 'You are signed in.');
    },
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
