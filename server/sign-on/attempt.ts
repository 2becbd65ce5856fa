// A sign-on that is under way lives in a cookie of its own, so it costs no row and any web process can finish it.
import { parse } from 'cookie';
import type { CookieOptions, Response } from 'express';
import { z } from 'zod';
import { nextPathField } from '../accounts/fields.ts';
import { cookieOptions, readCookie } from '../base/http/cookies.ts';
import { hashSecret, newSecret, sameSecret } from '../base/identity/secrets.ts';

const attemptFields = z.object({
  /** `disown` enters too, after "That was not me". */
  purpose: z.enum(['enter', 'disown', 'join']),
  next: nextPathField,
});

export type Attempt = z.output<typeof attemptFields>;

export interface Secrets {
  state: string;
  nonce: string;
  verifier: string;
}

const prefix = 'treegrade_sign_on_';
const lifetimeMs = 30 * 60 * 1000;
/** These two keep a browser's cookies within what a proxy takes. */
const mostAtOnce = 4;
const longestNext = 1000;

const cookieFor = (state: string): string => prefix + state.slice(0, 16);

const scope = (response: Response): CookieOptions => ({ ...cookieOptions(response), path: '/sign-on' });

/** They rest on the browser's session cookie too, so a cookie that a neighbouring subdomain plants is of no use. */
function secretsOf(response: Response, cookie: string): Secrets {
  const derive = (use: string): string => hashSecret(`${use}:${response.locals.csrfToken}:${cookie}`);
  return { state: derive('state'), nonce: derive('nonce'), verifier: derive('verifier') };
}

export function beginAttempt(response: Response, { purpose, next }: Attempt): Secrets {
  const earlier = Object.keys(parse(response.req.headers.cookie ?? '')).filter((name) =>
    new RegExp(`^${prefix}[0-9a-f]+$`).test(name),
  );
  for (const name of earlier.slice(0, 1 - mostAtOnce)) response.clearCookie(name, scope(response));
  const fits = encodeURIComponent(next).length <= longestNext;
  const cookie = [newSecret(), purpose, fits ? next : '/'].join(' ');
  const secrets = secretsOf(response, cookie);
  response.cookie(cookieFor(secrets.state), cookie, { ...scope(response), maxAge: lifetimeMs });
  return secrets;
}

/** Gives an attempt once. It has no secrets if this browser has signed in or out since, or did not begin it. */
export function takeAttempt(
  response: Response,
  state: string,
): (Attempt & { secrets?: Secrets }) | undefined {
  const cookie = readCookie(response.req, cookieFor(state));
  if (cookie === undefined) return undefined;
  response.clearCookie(cookieFor(state), scope(response));
  const [, purpose, next] = cookie.split(' ');
  const attempt = attemptFields.safeParse({ purpose, next }).data;
  const secrets = secretsOf(response, cookie);
  return attempt && sameSecret(state, secrets.state) ? { ...attempt, secrets } : attempt;
}
