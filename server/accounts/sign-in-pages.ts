import type { Response } from 'express';
import { z } from 'zod';
import { signIn, signOut } from '../base/http/identity.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { publicPage, type Route, type TypedForm } from '../base/http/route.ts';
import type { Services } from '../base/services.ts';
import { emailField, newAccountFields, nextPathField } from './fields.ts';
import { mailConfirmation } from './letters.ts';
import { isRegistrationOpen, register, requireOpenRegistration, requireSignIn } from './sign-in.ts';

const nextFields = z.object({ next: nextPathField });

async function showSignIn({ store }: Services, response: Response, form: TypedForm): Promise<void> {
  const registerQuery = new URLSearchParams(nextFields.parse(form)).toString();
  const registrationOpen = await isRegistrationOpen(store.read);
  response.render('pages/accounts/sign-in', {
    title: 'Sign in',
    pageClass: 'narrow',
    form,
    registrationOpen,
    registerQuery,
  });
}

async function showRegister({ store }: Services, response: Response, form: TypedForm): Promise<void> {
  await requireOpenRegistration(store.read);
  response.render('pages/accounts/register', { title: 'Create an account', pageClass: 'narrow', form });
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
    async handle({ services, response }) {
      await signOut(services.store, response);
      redirectWithNotice(response, '/sign-in', 'You are signed out.');
    },
  }),
];
