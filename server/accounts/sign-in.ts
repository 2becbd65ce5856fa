import type { RateLimit } from '../base/coordination/limiter.ts';
import { toUser, type User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { readSiteSetting } from '../base/site-settings.ts';
import type { Reader } from '../base/store/store.ts';
import { isConfirmed } from './addresses.ts';
import type { NewAccount } from './fields.ts';
import { mailAccountLink, spendLetter } from './letters.ts';
import { hashPassword, verifyPassword } from './passwords.ts';
import { requirePasswords } from './sign-ons.ts';
import { addUser } from './users.ts';

// The tight limit is by account and network address together, so that a stranger cannot easily lock a student out.
const guessesFromOnePlace: RateLimit = { what: 'wrong passwords', count: 10, seconds: 15 * 60 };
const guessesFromAnywhere: RateLimit = {
  what: 'wrong passwords for this account',
  count: 100,
  seconds: 15 * 60,
};

/** Generous, because a whole campus may share one network address. */
export function spendAttempt({ limiter, settings }: Services, ip: string): Promise<void> {
  return limiter.spend(
    { what: 'sign-ins from your network', count: settings.perMinute.signIns, seconds: 60 },
    ip,
  );
}

/** The user with this address and password, if there is one. */
async function checkPassword(
  services: Services,
  { email, password }: { email: string; password: string },
  ip: string,
): Promise<User | undefined> {
  const { limiter, store, settings } = services;
  requirePasswords(settings);
  await spendAttempt(services, ip);
  // Counted first and refunded on success, so that guesses sent all at once are counted too.
  await limiter.spend(guessesFromOnePlace, `${ip} ${email}`);
  await limiter.spend(guessesFromAnywhere, email);
  const row = await store.read.user.findUnique({ where: { email } });
  if (!(await verifyPassword(password, row?.passwordHash)) || !row) return undefined;
  await limiter.refund(guessesFromOnePlace, `${ip} ${email}`);
  await limiter.refund(guessesFromAnywhere, email);
  return toUser(row);
}

export async function requireCurrentPassword(
  services: Services,
  { email }: User,
  password: string,
  ip: string,
): Promise<void> {
  if (await checkPassword(services, { email, password }, ip)) return;
  throw new Refusal(403, 'That is not your current password.');
}

/** Someone whose account has lost its address is told, for its password, how to reach their work. */
export async function requireSignIn(
  services: Services,
  typed: { email: string; password: string },
  ip: string,
): Promise<User> {
  const user = await checkPassword(services, typed, ip);
  if (user) return user;
  for (const moved of await services.store.read.user.findMany({ where: { formerEmail: typed.email } })) {
    if (!(await verifyPassword(typed.password, moved.passwordHash))) continue;
    throw new Refusal(
      401,
      `The owner of that address now has an account of their own. Yours is kept, with its work: sign in as ${moved.email}.`,
    );
  }
  throw new Refusal(401, 'The e-mail address or the password is wrong.');
}

export async function isRegistrationOpen(db: Reader): Promise<boolean> {
  return (await readSiteSetting(db, 'registration')) !== 'closed';
}

export async function requireOpenRegistration(db: Reader): Promise<void> {
  if (await isRegistrationOpen(db)) return;
  throw new Refusal(403, 'Registration is closed here. Ask your instructor for an invitation.');
}

/** Whoever registered it first must not keep the address from its owner. */
async function refuseIfUnconfirmed(services: Services, email: string, ip: string): Promise<void> {
  const holder = await services.store.read.user.findUnique({ where: { email } });
  if (!holder || isConfirmed(holder)) return;
  let way = 'open your invitation link, or ask your instructor for one';
  if (services.settings.mail) {
    await spendLetter(services, email, ip);
    if (await mailAccountLink(services, email, 'confirm')) way = 'open the link that was just mailed to you';
  }
  throw new Refusal(
    409,
    `There is already an account for ${email}. If you made it, sign in. If not, ${way}: it gives you an account of your own.`,
  );
}

/** The status of an address that somebody has only typed. */
export function typedAddressStatus({ settings }: Pick<Services, 'settings'>): User['emailStatus'] {
  return settings.mail ? 'awaited' : 'unchecked';
}

export async function register(services: Services, account: NewAccount, ip: string): Promise<User> {
  requirePasswords(services.settings);
  await requireOpenRegistration(services.store.read);
  await spendAttempt(services, ip);
  const { name, email, password } = account;
  await refuseIfUnconfirmed(services, email, ip);
  const passwordHash = await hashPassword(password);
  const emailStatus = typedAddressStatus(services);
  return services.store.write((tx) =>
    addUser(tx, { name, email, role: 'student', emailStatus, passwordHash }),
  );
}
