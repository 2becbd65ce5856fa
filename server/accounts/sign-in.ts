import type { RateLimit } from '../base/coordination/limiter.ts';
import { toUser, type User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import { readSiteSetting } from '../base/site-settings.ts';
import type { Reader } from '../base/store/store.ts';
import type { NewAccount } from './fields.ts';
import { hashPassword, verifyPassword } from './passwords.ts';
import { addUser } from './users.ts';

// The tight limit is by account and network address together, so that a stranger cannot easily lock a student out.
const guessesFromOnePlace: RateLimit = { what: 'wrong passwords', count: 10, seconds: 15 * 60 };
const guessesFromAnywhere: RateLimit = {
  what: 'wrong passwords for this account',
  count: 100,
  seconds: 15 * 60,
};

/** Generous, because a whole campus may share one network address. */
function spendAttempt({ limiter, settings }: Services, ip: string): Promise<void> {
  return limiter.spend(
    { what: 'sign-ins from your network', count: settings.perMinute.signIns, seconds: 60 },
    ip,
  );
}

/** The user with this address and password, if there is one. */
export async function checkPassword(
  services: Services,
  { email, password }: { email: string; password: string },
  ip: string,
): Promise<User | undefined> {
  const { limiter, store } = services;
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

export async function isRegistrationOpen(db: Reader): Promise<boolean> {
  return (await readSiteSetting(db, 'registration')) !== 'closed';
}

export async function requireOpenRegistration(db: Reader): Promise<void> {
  if (await isRegistrationOpen(db)) return;
  throw new Refusal(403, 'Registration is closed here. Ask your instructor for an invitation.');
}

export async function register(services: Services, account: NewAccount, ip: string): Promise<User> {
  await requireOpenRegistration(services.store.read);
  await spendAttempt(services, ip);
  const { name, email, password } = account;
  const passwordHash = await hashPassword(password);
  return services.store.write((tx) => addUser(tx, { name, email, role: 'student', passwordHash }));
}
