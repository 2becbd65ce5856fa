import { z } from 'zod';
import { signIn } from '../base/http/identity.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { idField, page, type Context, type Route } from '../base/http/route.ts';
import { createApiToken } from '../base/identity/api-tokens.ts';
import { notFound } from '../base/refusal.ts';
import { isStandInAddress } from './addresses.ts';
import { currentPasswordField, newPasswordField } from './fields.ts';
import { askToConfirm, rename, renameFields } from './own-account.ts';
import { hashPassword } from './passwords.ts';
import { requireCurrentPassword } from './sign-in.ts';
import { findOwnSignOn, findPlatformName, partedNotice } from './sign-ons.ts';
import { replacePassword } from './users.ts';

export async function showAccount({ services, user, response }: Context, newToken?: string): Promise<void> {
  const tokens = await services.store.read.apiToken.findMany({
    where: { userId: user.id },
    select: { id: true, createdAt: true },
    orderBy: { id: 'asc' },
  });
  const { formerEmail, passwordHash } = await services.store.read.user.findUniqueOrThrow({
    where: { id: user.id },
  });
  response.render('pages/accounts/account', {
    title: 'Your account',
    pageClass: 'narrow',
    tokens,
    newToken,
    formerEmail,
    mayConfirm:
      services.settings.mail !== undefined &&
      user.emailStatus !== 'confirmed' &&
      !isStandInAddress(user.email),
    hasPassword: services.settings.passwords && passwordHash !== null,
    platform: await findPlatformName(services.store.read, user.id),
    signOn: await findOwnSignOn(services.store.read, services.settings, user.id),
  });
}

export const accountPages: Route[] = [
  page({ method: 'get', path: '/account', handle: showAccount }),
  page({
    method: 'post',
    path: '/account/name',
    body: renameFields,
    async handle({ services, user, body, response }) {
      await rename(services, user, body.name);
      redirectWithNotice(response, '/account', 'Your name is changed.');
    },
    showAgain: (context) => showAccount(context),
  }),
  page({
    method: 'post',
    path: '/account/confirmation',
    async handle({ services, user, request, response }) {
      await askToConfirm(services, user, request.ip ?? '');
      redirectWithNotice(response, '/account', `A link is on its way to ${user.email}.`);
    },
    showAgain: (context) => showAccount(context),
  }),
  page({
    method: 'post',
    path: '/account/password',
    body: z.object({ current: currentPasswordField, password: newPasswordField }),
    async handle({ services, user, body, request, response }) {
      await requireCurrentPassword(services, user, body.current, request.ip ?? '');
      const passwordHash = await hashPassword(body.password);
      const { isParted } = await services.store.write((tx) => replacePassword(tx, user.id, passwordHash));
      await signIn(services.store, response, user);
      const rejoin = isParted && services.settings.signOn ? partedNotice : '';
      redirectWithNotice(
        response,
        '/account',
        `Your password is changed. Other browsers are signed out, and your API tokens no longer work.${rejoin}`,
      );
    },
    showAgain: (context) => showAccount(context),
  }),
  page({
    method: 'post',
    path: '/account/tokens',
    async handle(context) {
      await showAccount(
        context,
        await context.services.store.write((tx) => createApiToken(tx, context.user.id)),
      );
    },
  }),
  page({
    method: 'post',
    path: '/account/tokens/:id/revoke',
    params: z.object({ id: idField }),
    async handle({ services, user, params: { id }, response }) {
      const { count } = await services.store.write((tx) =>
        tx.apiToken.deleteMany({ where: { id, userId: user.id } }),
      );
      if (count === 0) throw notFound('token');
      redirectWithNotice(response, '/account', 'The token no longer works.');
    },
  }),
];
