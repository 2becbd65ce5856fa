// A ticket stands for a launch that has been verified, for the few pages that may come before its goal.
import type { CookieOptions, Request, Response } from 'express';
import { readCookie } from '../../base/http/cookies.ts';
import { hashSecret } from '../../base/identity/secrets.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Reader, Row, Store } from '../../base/store/store.ts';
import { requireEnabled } from './login.ts';
import type { Message } from './message.ts';

export interface Launch extends Message {
  platform: Row.LtiPlatform;
  ticket: string;
}

export const ticketLifetimeMs = 3_600_000;

export async function requireLaunch(db: Reader, ticket: string): Promise<Launch> {
  const row = await db.ltiLaunch.findFirst({
    where: { tokenHash: hashSecret(ticket), expiresAt: { gt: new Date() } },
    include: { platform: true },
  });
  if (!row?.message) throw new Refusal(403, 'This page has expired. Open the link in your course again.');
  return { ...(JSON.parse(row.message) as Message), platform: requireEnabled(row.platform), ticket };
}

export async function endLaunch(store: Store, { ticket }: Launch): Promise<void> {
  await store.write((tx) => tx.ltiLaunch.deleteMany({ where: { tokenHash: hashSecret(ticket) } }));
}

// A state or a ticket has a cookie of its own, so that launches in two tabs do not meet. The prefix keeps
// neighbouring subdomains from planting one.
export const handleOf = (secret: string): string => hashSecret(`handle:${secret}`).slice(0, 12);
const cookieName = (handle: string): string => `__Host-treegrade_lti_${handle}`;

export const isFramed = (request: Request): boolean => /^i?frame$/.test(request.get('Sec-Fetch-Dest') ?? '');

/** It has to come with a form that another site sends. Most browsers keep a partitioned one even in a frame. */
function cookieOptions({ req }: Response): CookieOptions {
  return { httpOnly: true, secure: true, sameSite: 'none', partitioned: isFramed(req) };
}

export function remember(response: Response, secret: string): void {
  response.cookie(cookieName(handleOf(secret)), secret, {
    ...cookieOptions(response),
    maxAge: ticketLifetimeMs,
  });
}

export function recall(request: Request, handle: string): string | undefined {
  return readCookie(request, cookieName(handle));
}

export function forget(response: Response, secret: string): void {
  response.clearCookie(cookieName(handleOf(secret)), cookieOptions(response));
}

export const entryPath = ({ ticket }: Launch): string => `/lti/enter/${handleOf(ticket)}`;

/** Asks which account is theirs, even if they have one. */
export const askingPath = (launch: Launch): string => `${entryPath(launch)}?ask=1`;
