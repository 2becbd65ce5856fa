import { z } from 'zod';
import { signIn } from '../base/http/identity.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { publicPage, type Context, type Route } from '../base/http/route.ts';
import { newAccountFields, newPasswordField } from './fields.ts';
import { createFirstAdmin, requireSetupLink } from './first-admin.ts';
import { requirePasswordLink, usePasswordLink } from './password-links.ts';

const params = z.object({ secret: z.string() });

type LinkContext = Context<z.output<typeof params>, unknown, unknown, unknown>;

async function showSetup({ services, params, body, response }: LinkContext): Promise<void> {
  await requireSetupLink(services.store.read, params.secret);
  response.render('pages/accounts/setup', {
    title: 'Create the administrator',
    pageClass: 'narrow',
    form: body,
  });
}

async function showPassword({ services, params, response }: LinkContext): Promise<void> {
  const account = await requirePasswordLink(services.store.read, params.secret);
  response.render('pages/accounts/password', { title: 'Choose a password', pageClass: 'narrow', account });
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
      redirectWithNotice(response, '/exercises', 'You are the administrator.');
    },
    showAgain: showSetup,
  }),
  publicPage({ method: 'get', path: '/password/:secret', params, handle: showPassword }),
  publicPage({
    method: 'post',
    path: '/password/:secret',
    params,
    body: z.object({ password: newPasswordField }),
    async handle({ services: { store }, params, body, response }) {
      await signIn(store, response, await usePasswordLink(store, params.secret, body.password));
      redirectWithNotice(response, '/exercises', 'Your password is set.');
    },
    showAgain: showPassword,
  }),
];
