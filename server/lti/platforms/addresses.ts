// Which addresses may be called.
import { Refusal } from '../../base/refusal.ts';
import type { Row } from '../../base/store/store.ts';

export const linesOf = (list: string): string[] => list.split('\n').filter(Boolean);

function isLoopback({ hostname }: URL): boolean {
  return /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f.*\])$/.test(hostname);
}

/** A platform on this machine, and plain HTTP with it, is only for a site that is on this machine too. */
export function requireCallable(address: string, site: string): void {
  const url = new URL(address);
  if (url.username || url.password) throw new Refusal(400, 'An address cannot hold a name or a password.');
  if (!isLoopback(url)) {
    if (url.protocol !== 'https:') throw new Refusal(400, `${url.origin} must use https.`);
  } else if (!isLoopback(new URL(site))) {
    throw new Refusal(400, `${url.origin} is on Treegrade's own machine, which a public site does not call.`);
  }
}

/** Browsers keep a launch's cookie only for such a site. */
export function isSecureSite(site: string): boolean {
  return site.startsWith('https:') || isLoopback(new URL(site));
}

export function allowedOrigins(platform: Row.LtiPlatform): string[] {
  const { authorizationUrl, tokenUrl, keysUrl, otherOrigins } = platform;
  return [authorizationUrl, tokenUrl, keysUrl, ...linesOf(otherOrigins)].map((url) => new URL(url).origin);
}
