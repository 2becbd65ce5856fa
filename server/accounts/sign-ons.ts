// What the rest of the site needs to know of single sign-on. The flow itself is in ../sign-on/.
import type { Request, Response } from 'express';
import { cookieOptions, readCookie } from '../base/http/cookies.ts';
import { sessionLifetimeMs } from '../base/identity/sessions.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Settings } from '../base/settings.ts';
import { entraOrigin } from '../base/sign-on-settings.ts';
import { siteUrl } from '../base/site-settings.ts';
import type { Reader, Row } from '../base/store/store.ts';

export const callbackPath = '/sign-on/callback';

export async function callbackUrl({ store, settings }: Services): Promise<string> {
  return (await siteUrl(store.read, settings)) + callbackPath;
}

/** The account's sign-on at the provider that is set up now. */
export async function findOwnSignOn(
  db: Reader,
  { signOn }: Settings,
  userId: number,
): Promise<Row.SignOn | null> {
  if (!signOn) return null;
  // Entra's tokens name the tenant by its ID, whatever the setting calls it.
  const issuer = signOn.issuer.startsWith(`${entraOrigin}/`)
    ? { startsWith: `${entraOrigin}/` }
    : { in: [signOn.issuer, signOn.issuer.replace(/\/$/, '')] };
  return db.signOn.findFirst({ where: { userId, issuer } });
}

export async function isJoined(db: Reader, settings: Settings, userId: number): Promise<boolean> {
  return (await findOwnSignOn(db, settings, userId)) !== null;
}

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
