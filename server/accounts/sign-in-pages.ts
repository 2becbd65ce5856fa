import type { Response } from 'express';
import { z } from 'zod';
import { signIn, signOut } from '../base/http/identity.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { publicPage, type Route, type TypedForm } from '../base/http/route.ts';
import type { Services } from '../base/services.ts';
import { emailField, newAccountFields, nextPathField } from './fields.ts';
import { mailConfirmation } from './letters.ts';
import { isRegistrationOpen, register, requireOpenRegistration, requireSignIn } from './sign-in.ts';
import { isJoined, rememberSignOut } from './sign-ons.ts';

const nextFields = z.object({ next: nextPathField });

const nextQueryOf = (form: TypedForm): string => new URLSearchParams(nextFields.parse(form)).toString();

async function showSignIn({ store }: Services, response: Response, form: TypedForm): Promise<void> {
  const registrationOpen = await isRegistrationOpen(store.read);
  response.render('pages/accounts/sign-in', {
    title: 'Sign in',
    pageClass: 'narrow',
    form,
    registrationOpen,
    // A launch that asks for a sign-in would only ask again.
    suggestsPlatform:
      !nextFields.parse(form).next.startsWith('/lti/') &&
      (await store.read.ltiPlatform.count({ where: { isEnabled: true } })) > 0,
    nextQuery: nextQueryOf(form),
  });
}

async function showRegister(services: Services, response: Response, form: TypedForm): Promise<void> {
  if (!services.settings.passwords) return showSignIn(services, response, form);
  await requireOpenRegistration(services.store.read);
  response.render('pages/accounts/register', {
    title: 'Create an account',
    pageClass: 'narrow',
    form,
    nextQuery: nextQueryOf(form),
  });
}

export const signInPages: Route[] = [
  publicPage({
    method: 'get',
    path: '/sign-in',
    query: nextFields,
    handle: ({ services, user, query, response }) =>
      user ? response.redirect(303, query.next) : showSignIn(services, response, query),
  }),
  publicPage({
    method: 'post',
    path: '/sign-in',
    body: nextFields.extend({ email: emailField, password: z.string('Enter your password.').max(1000) }),
    async handle({ services, body, request, response }) {
      const user = await requireSignIn(services, body, request.ip ?? '');
      await signIn(services.store, response, user);
      response.redirect(303, body.next);
    },
    showAgain: ({ services, body, response }) => showSignIn(services, response, body),
  }),
  publicPage({
    method: 'get',
    path: '/register',
    query: nextFields,
    handle: ({ services, user, query, response }) =>
      user ? response.redirect(303, query.next) : showRegister(services, response, query),
  }),
  publicPage({
    method: 'post',
    path: '/register',
    body: newAccountFields.extend(nextFields.shape),
    async handle({ services, body, request, response }) {
      const user = await register(services, body, request.ip ?? '');
      await signIn(services.store, response, user);
      response.redirect(303, body.next);
      await mailConfirmation(services, user);
    },
    showAgain: ({ services, body, response }) => showRegister(services, response, body),
  }),
  publicPage({
    method: 'post',
    path: '/sign-out',
    async handle({ services: { store, settings }, user, response }) {
      await signOut(store, response);
      if (settings.signOn) rememberSignOut(response);
      const elsewhere =
        user && (await isJoined(store.read, settings, user.id))
          ? ` On a shared computer, sign out at ${settings.signOn?.name} too.`
          : '';
      redirectWithNotice(response, '/sign-in', `You are signed out.${elsewhere}`);
    },
  }),
];
