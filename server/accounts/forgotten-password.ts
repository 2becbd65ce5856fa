import { z } from 'zod';
import { redirectWithNotice } from '../base/http/notice.ts';
import { publicPage, type Context, type Route } from '../base/http/route.ts';
import { emailField } from './fields.ts';
import { mailAccountLink, spendLetter } from './letters.ts';
import { requirePasswords } from './sign-ons.ts';

function showForm({ services, body, response }: Context<unknown, unknown, unknown, unknown>): void {
  requirePasswords(services.settings);
  response.render('pages/accounts/forgotten-password', {
    title: 'Forgotten password',
    pageClass: 'narrow',
    canMail: services.settings.mail !== undefined,
    form: body,
  });
}

export const forgottenPasswordPages: Route[] = [
  publicPage({ method: 'get', path: '/forgotten-password', handle: showForm }),
  publicPage({
    method: 'post',
    path: '/forgotten-password',
    body: z.object({ email: emailField }),
    async handle({ services, body: { email }, request, response }) {
      requirePasswords(services.settings);
      await spendLetter(services, email, request.ip ?? '');
      redirectWithNotice(response, '/sign-in', `If ${email} has an account, a link is on its way.`);
      // After the answer, so that neither its words nor its timing tell who has an account.
      await mailAccountLink(services, email, 'password');
    },
    showAgain: showForm,
  }),
];
