// Calls to a platform's services, which need an access token.
import { z } from 'zod';
import type { Services } from '../../base/services.ts';
import type { Row } from '../../base/store/store.ts';
import { allowedOrigins } from './addresses.ts';
import { call, CallFailure, parseReply, type Call, type Reply } from './call.ts';
import { sign } from './keys.ts';

const tokenSchema = z.object({
  access_token: z.string().regex(/^[!-~]+$/),
  expires_in: z.coerce.number().catch(600),
});

type Request = Pick<Call, 'url' | 'headers' | 'body'>;

const mostPages = 1000;

function nextPage({ headers }: Reply, url: string): string | undefined {
  for (const [, target = '', parameters = ''] of (headers.get('Link') ?? '').matchAll(/<([^<>]*)>([^<]*)/g)) {
    if (/;\s*rel\s*=\s*("([^"]* )?next[ "]|next\b)/i.test(parameters)) {
      if (!URL.canParse(target, url))
        throw new CallFailure('passing', "The address of a list's next page is malformed.");
      return new URL(target, url).href;
    }
  }
  return undefined;
}

/** One process's calls, with the access tokens that it has been given. */
export class PlatformServices {
  readonly #services: Pick<Services, 'store' | 'stopping'>;
  readonly #tokens = new Map<string, { token: string; expiresAt: number }>();

  constructor(services: Pick<Services, 'store' | 'stopping'>) {
    this.#services = services;
  }

  /** `request` is asked for last, since getting a token takes time in which it could go stale. */
  async call(
    platform: Row.LtiPlatform,
    scope: string,
    request: () => Request | Promise<Request>,
  ): Promise<Reply> {
    const key = JSON.stringify([platform.tokenUrl, platform.clientId, scope]);
    const kept = this.#tokens.get(key);
    const access = kept && kept.expiresAt > Date.now() ? kept : await this.#requestToken(platform, scope);
    this.#tokens.set(key, access);
    const { headers, ...rest } = await request();
    try {
      return await this.#call(platform, {
        ...rest,
        headers: { ...headers, Authorization: `Bearer ${access.token}` },
      });
    } catch (error) {
      if (error instanceof CallFailure && error.status === 401) {
        this.#tokens.delete(key);
        if (access === kept) return this.call(platform, scope, request);
      }
      throw error;
    }
  }

  /** Each page of a list. */
  async *pages(platform: Row.LtiPlatform, scope: string, first: string, type: string): AsyncGenerator<Reply> {
    const seen = new Set<string>();
    for (let next: string | undefined = first; next;) {
      const url: string = next;
      if (seen.has(url) || seen.size === mostPages)
        throw new CallFailure('passing', "The pages of the platform's list do not end.");
      seen.add(url);
      const reply = await this.call(platform, scope, () => ({ url, headers: { Accept: type } }));
      yield reply;
      next = nextPage(reply, url);
    }
  }

  #call(platform: Row.LtiPlatform, request: Request): Promise<Reply> {
    return call({ ...request, allowed: allowedOrigins(platform), stopping: this.#services.stopping });
  }

  async #requestToken(
    platform: Row.LtiPlatform,
    scope: string,
  ): Promise<{ token: string; expiresAt: number }> {
    const { clientId, audience, tokenUrl: url } = platform;
    const body = new URLSearchParams({
      grant_type: 'client_credentials',
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      client_assertion: await sign(this.#services.store, {
        iss: clientId,
        sub: clientId,
        aud: audience ?? url,
      }),
      scope,
    });
    try {
      const granted = parseReply(await this.#call(platform, { url, body }), tokenSchema, 'its answer');
      return { token: granted.access_token, expiresAt: Date.now() + granted.expires_in * 900 };
    } catch (error) {
      // Whatever the status, it says nothing about the grade that was to be sent.
      throw error instanceof CallFailure
        ? new CallFailure('outage', `No access token was given. ${error.message}`, error)
        : error;
    }
  }
}
