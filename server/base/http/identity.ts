// Every browser gets a random cookie, which is a session once the database knows it. The CSRF token is derived
// from it, so the forms for signing in are protected too, and a visitor costs no row.
import type { Request, Response } from 'express';
import { findTokenUser } from '../identity/api-tokens.ts';
import { hashSecret, newSecret, sameSecret } from '../identity/secrets.ts';
import { endSession, findSessionUser, sessionLifetimeMs, startSession } from '../identity/sessions.ts';
import type { User } from '../identity/user.ts';
import { Refusal } from '../refusal.ts';
import type { Reader, Store } from '../store/store.ts';
import { typedForm } from './body.ts';
import { cookieOptions, readCookie } from './cookies.ts';

const cookieName = 'treegrade_session';

const csrfTokenOf = (secret: string): string => hashSecret(`csrf:${secret}`);

function setSecret(response: Response, secret: string): string {
  response.cookie(cookieName, secret, { ...cookieOptions(response), maxAge: sessionLifetimeMs });
  return secret;
}

export function issueCsrfToken(request: Request, response: Response): string {
  return csrfTokenOf(readCookie(request, cookieName) || setSecret(response, newSecret()));
}

/** A neighbouring subdomain can plant a cookie, but not forge this header. */
export function isFromElsewhere(request: Request): boolean {
  return ['cross-site', 'same-site'].includes(request.get('Sec-Fetch-Site') ?? '');
}

export function requireCsrfToken(request: Request): void {
  const secret = readCookie(request, cookieName);
  const given = request.get('X-CSRF-Token') ?? typedForm(request)._csrf;
  const fromElsewhere = isFromElsewhere(request);
  if (fromElsewhere || !secret || typeof given !== 'string' || !sameSecret(given, csrfTokenOf(secret))) {
    throw new Refusal(
      403,
      'This form is out of date, so nothing was changed. Reload its page and send it again.',
    );
  }
}

export function bearerToken(request: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.get('Authorization') ?? '')?.[1];
}

export async function identify(
  db: Reader,
  request: Request,
  token: string | undefined,
): Promise<User | undefined> {
  if (token !== undefined) return findTokenUser(db, token);
  const secret = readCookie(request, cookieName);
  return secret ? findSessionUser(db, secret) : undefined;
}

/** The cookie is a new one, so that a value which somebody knew beforehand is worth nothing. */
export async function signIn(store: Store, response: Response, user: User): Promise<void> {
  const earlier = readCookie(response.req, cookieName);
  const secret = await store.write(async (tx) => {
    if (earlier) await endSession(tx, earlier);
    return startSession(tx, user.id);
  });
  setSecret(response, secret);
}

export async function signOut(store: Store, response: Response): Promise<void> {
  const secret = readCookie(response.req, cookieName);
  if (secret) await store.write((tx) => endSession(tx, secret));
  response.clearCookie(cookieName, cookieOptions(response));
}
