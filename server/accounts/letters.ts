import { openMailer } from '../base/mail.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { siteUrl } from '../base/site-settings.ts';
import { createPasswordLink } from './password-links.ts';

const perAddress = { what: 'password links for this address', count: 3, seconds: 3600 };
const perSender = { what: 'requests for password links', count: 100, seconds: 3600 };

// The account's name is left out: whoever registered the address chose it, and may not be who reads this.
const letters = {
  password: (email: string, link: string) => ({
    subject: 'Choose a new password for Treegrade',
    text: `This link sets a new password for ${email}, once:\n\n${link}\n\nIf you did not ask for it, ignore it.\n`,
  }),
  confirm: (email: string, link: string) => ({
    subject: 'Confirm your address for Treegrade',
    text:
      `Someone has registered on Treegrade as ${email}. If it was you, confirm it here:\n\n${link}\n\n` +
      'If it was not, you can ignore this, or use the link to make an account of your own.\n',
  }),
  join: (email: string, link: string) => ({
    subject: 'Join your Treegrade account to your sign-on',
    text:
      `This link signs you in to the account of ${email}, once:\n\n${link}\n\n` +
      'Then choose "Join the accounts". If you did not just try to sign in, ignore this.\n',
  }),
};

/** Before each letter that a visitor asks for. */
export async function spendLetter({ settings, limiter }: Services, email: string, ip: string): Promise<void> {
  if (!settings.mail) throw new Refusal(409, 'This site sends no mail.');
  await limiter.spend(perSender, ip);
  await limiter.spend(perAddress, email);
}

/** Mails the link that shows whose address this is, if it has an account. A failure is logged, and gives false. */
export async function mailAccountLink(
  { store, settings, log }: Services,
  email: string,
  occasion: keyof typeof letters,
): Promise<boolean> {
  const mailer = openMailer(settings);
  try {
    const user = await store.read.user.findUnique({ where: { email } });
    if (!user) return false;
    const path = await store.write((tx) => createPasswordLink(tx, user.id, undefined, email));
    const link = (await siteUrl(store.read, settings)) + path;
    await mailer.send({ to: { name: '', address: email }, ...letters[occasion](email, link) });
    return true;
  } catch (err) {
    log.error({ err, occasion }, "an account's link could not be mailed");
    return false;
  } finally {
    mailer.close();
  }
}

/** For a new account, after the answer has been sent, so that a slow mail server keeps nobody waiting. */
export async function mailConfirmation(
  services: Services,
  { email, emailStatus }: { email: string; emailStatus: string },
): Promise<void> {
  if (emailStatus === 'awaited') await mailAccountLink(services, email, 'confirm');
}
