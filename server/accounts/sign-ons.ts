// What the rest of the site needs to know of single sign-on. The flow itself is in ../sign-on/.
import type { Request, Response } from 'express';
import { cookieOptions, readCookie } from '../base/http/cookies.ts';
import { sessionLifetimeMs } from '../base/identity/sessions.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Settings } from '../base/settings.ts';
import { entraOrigin, type SignOnSettings } from '../base/sign-on-settings.ts';
import { siteUrl } from '../base/site-settings.ts';
import type { Reader, Row } from '../base/store/store.ts';

export const callbackPath = '/sign-on/callback';

export async function callbackUrl({ store, settings }: Services): Promise<string> {
  return (await siteUrl(store.read, settings)) + callbackPath;
}

/** The sign-ons at the provider that is set up now. */
function atProvider({ issuer }: SignOnSettings): Row.Prisma.SignOnWhereInput {
  // Entra's tokens name the tenant by its ID, whatever the setting calls it.
  return issuer.startsWith(`${entraOrigin}/`)
    ? { issuer: { startsWith: `${entraOrigin}/` } }
    : { issuer: { in: [issuer, issuer.replace(/\/$/, '')] } };
}

export async function findOwnSignOn(
  db: Reader,
  { signOn }: Settings,
  userId: number,
): Promise<Row.SignOn | null> {
  return signOn ? db.signOn.findFirst({ where: { userId, ...atProvider(signOn) } }) : null;
}

/** The accounts that lose their way in when passwords are switched off. */
export async function countUnjoined(db: Reader, { signOn }: Settings): Promise<number> {
  if (!signOn) return 0;
  return db.user.count({ where: { passwordHash: { not: null }, signOns: { none: atProvider(signOn) } } });
}

/** A learning platform whose launch signs in to the account. None does to an administrator's. */
export async function findPlatformName(db: Reader, userId: number): Promise<string | undefined> {
  const where = { userId, user: { role: { not: 'admin' } } };
  return (await db.ltiIdentity.findFirst({ where, include: { platform: true } }))?.platform.name;
}

export async function isJoined(db: Reader, settings: Settings, userId: number): Promise<boolean> {
  return (await findOwnSignOn(db, settings, userId)) !== null;
}

/** For the notice after a new password. */
export const partedNotice = ' Your sign-on no longer opens this account: join it again below.';

/** Whatever checks, sets or resets a password asks here. */
export function requirePasswords({ passwords, signOn }: Settings): void {
  if (!passwords) throw new Refusal(403, `Passwords are switched off here. Sign in with ${signOn?.name}.`);
}

const signedOutCookie = 'treegrade_signed_out';

/** The provider's session outlives ours, and the next user of a lab computer must not ride on it. */
export function rememberSignOut(response: Response): void {
  response.cookie(signedOutCookie, 'true', { ...cookieOptions(response), maxAge: sessionLifetimeMs });
}

export function hasSignedOut(request: Request): boolean {
  return readCookie(request, signedOutCookie) !== undefined;
}

export function forgetSignOut(response: Response): void {
  response.clearCookie(signedOutCookie, cookieOptions(response));
}
