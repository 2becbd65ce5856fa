import { z } from 'zod';
import { redirectWithNotice } from '../base/http/notice.ts';
import { publicPage, type Context, type Route } from '../base/http/route.ts';
import { openMailer } from '../base/mail.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { siteUrl } from '../base/site-settings.ts';
import { emailField } from './fields.ts';
import { createPasswordLink } from './password-links.ts';

const perAddress = { what: 'password links for this address', count: 3, seconds: 3600 };
const perSender = { what: 'requests for password links', count: 100, seconds: 3600 };

async function mailPasswordLink({ store, settings }: Services, email: string): Promise<void> {
  const user = await store.read.user.findUnique({ where: { email } });
  if (!user) return;
  const link =
    (await siteUrl(store.read, settings)) + (await store.write((tx) => createPasswordLink(tx, user.id)));
  const mailer = openMailer(settings);
  try {
    // The account's name is left out: whoever registered the address chose it, and may not be who reads this.
    await mailer.send({
      to: { name: '', address: email },
      subject: 'Choose a new password for Treegrade',
      text: `This link sets a new password for ${email}, once:\n\n${link}\n\nIf you did not ask for it, ignore it.\n`,
    });
  } finally {
    mailer.close();
  }
}

function showForm({ services, body, response }: Context<unknown, unknown, unknown, unknown>): void {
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
      if (!services.settings.mail) throw new Refusal(409, 'This site sends no mail.');
      await services.limiter.spend(perSender, request.ip ?? '');
      await services.limiter.spend(perAddress, email);
      redirectWithNotice(response, '/sign-in', `If ${email} has an account, a link is on its way.`);
      // After the answer, so that neither its words nor its timing tell who has an account.
      await mailPasswordLink(services, email).catch((err: unknown) => {
        services.log.error({ err }, 'a password link could not be mailed');
      });
    },
    showAgain: showForm,
  }),
];
