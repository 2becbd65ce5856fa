import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { decodeJwt, SignJWT } from 'jose';
import Provider from 'oidc-provider';
import MemoryAdapter from 'oidc-provider/lib/adapters/memory_adapter.js';
import { Client, type Answer } from './client.ts';
import type { Environment } from './command.ts';
import { startTestServer } from './server.ts';

export interface Claims {
  sub: string;
  [claim: string]: unknown;
}

export const newKey = () => generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;

const loginPage =
  '<!doctype html><title>Sample provider</title><form method="post"><label>User <input name="sub"></label>' +
  '<button>Continue</button></form>';

let people = 0;

/** oidc-provider on loopback, as `localhost`, which to a browser is another site than Treegrade's 127.0.0.1. */
export async function startProvider() {
  const http = createServer();
  await once(http.listen(0, '127.0.0.1'), 'listening');
  const { port } = http.address() as AddressInfo;
  const issuer = `http://localhost:${port}`;
  const client = { client_id: 'treegrade', client_secret: 'sample secret+%/', redirect_uris: [] as string[] };
  const accounts = new Map<string, Claims>();
  let key = newKey();
  let keys = 0;
  let options = {};
  let oidc;

  const signed = (claims, signingKey = key) =>
    new SignJWT(claims).setProtectedHeader({ alg: 'RS256', kid: `key-${keys}` }).sign(signingKey);

  function configure() {
    oidc = new Provider(issuer, {
      // Its default under another name, about which it does not warn.
      adapter: class extends MemoryAdapter {},
      clients: [client],
      jwks: { keys: [{ ...key.export({ format: 'jwk' }), kid: `key-${keys}` }] },
      cookies: { keys: ['sample'] },
      pkce: { required: () => true },
      claims: { openid: ['sub', 'tid', 'hd'], email: ['email', 'email_verified'], profile: ['name'] },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      // Its own pages load fonts from the internet.
      features: { devInteractions: { enabled: false } },
      renderError: (context, out) => void (context.body = JSON.stringify(out)),
      findAccount: (_context, sub) => ({ accountId: sub, claims: () => accounts.get(sub) }),
      async loadExistingGrant({ oidc: { session } }) {
        const grant = new oidc.Grant({ clientId: client.client_id, accountId: session.accountId });
        grant.addOIDCScope('openid email profile');
        await grant.save();
        return grant;
      },
      ...options,
    });
    oidc.use(async (context, next) => {
      await next();
      if (!context.body?.id_token || !provider.reissue) return;
      context.body.id_token = await provider.reissue(decodeJwt(context.body.id_token));
    });
  }

  async function logIn(request: IncomingMessage, response: ServerResponse) {
    if (request.method === 'GET') return response.setHeader('content-type', 'text/html').end(loginPage);
    const accountId = new URLSearchParams(await text(request)).get('sub');
    await oidc.interactionFinished(
      request,
      response,
      accountId ? { login: { accountId } } : { error: 'access_denied' },
    );
  }

  http.on('request', (request, response) => {
    const { pathname } = new URL(request.url!, issuer);
    provider.calls.push(pathname);
    const fault = provider.faults.get(pathname);
    if (fault) fault(response);
    else if (pathname.startsWith('/interaction/')) void logIn(request, response);
    else oidc.callback()(request, response);
  });

  const provider = {
    issuer,
    settings: {
      TREEGRADE_OIDC_ISSUER: issuer,
      TREEGRADE_OIDC_CLIENT_ID: client.client_id,
      TREEGRADE_OIDC_CLIENT_SECRET: client.client_secret,
    },
    calls: [] as string[],
    /** Answers in place of the provider, by path. */
    faults: new Map<string, (response: ServerResponse) => void>(),
    /** Replaces each ID token. */
    reissue: undefined as ((claims: object) => Promise<string>) | undefined,
    signed,
    allow(site: string) {
      client.redirect_uris.push(`${site}/sign-on/callback`);
      configure();
    },
    reconfigure(changed = {}) {
      options = changed;
      configure();
    },
    rotateKey() {
      [key, keys] = [newKey(), keys + 1];
      configure();
    },
    /** By default with a verified address. A change to what it gives shows at the next sign-on. */
    addPerson(claims: Record<string, unknown> = {}) {
      const number = ++people;
      const usual = {
        name: `Sample Person ${number}`,
        email: `person-${number}@example.edu`,
        email_verified: true,
      };
      const person = { sub: `id-${number}`, ...usual, ...claims };
      accounts.set(person.sub, person);
      return person;
    },
    /** Logs in, or with null cancels, after the answer that sends a browser off. Gives the address that it comes back to. */
    async visit(departure: Answer, person: Claims | null) {
      const browser = new Client({ url: issuer });
      const url = departure.location ?? departure.headers.get('refresh')?.replace('0; url=', '');
      if (!url?.startsWith(issuer))
        throw new Error(`Not sent to the provider: ${departure.status} ${departure.text}`);
      const form = await browser.get(url);
      const body = new URLSearchParams({ sub: person?.sub ?? '' });
      const { location } = await browser.request(form.location!, { method: 'POST', body });
      return (await browser.get(location!)).location!;
    },
    async stop() {
      const closed = once(http.close(), 'close');
      http.closeAllConnections();
      await closed;
    },
    resume: () => once(http.listen(port, '127.0.0.1'), 'listening'),
  };
  return provider;
}

export type TestProvider = Awaited<ReturnType<typeof startProvider>>;

/** A test server that signs on with this provider. */
export async function startSignOnServer(provider: TestProvider, settings: Environment = {}) {
  const server = await startTestServer({ ...provider.settings, ...settings }, ['--no-worker']);
  provider.allow(server.url);

  async function finish(client: Client, departure: Answer, person: Claims | null) {
    const answer = await client.get(await provider.visit(departure, person));
    const session = await client.request('/api/v1/account');
    return Object.assign(client, { answer, user: session.status === 200 ? session.json : undefined });
  }

  return Object.assign(server, {
    finish,
    /** Gives a new browser with the callback's `answer`, and the `user` that it is then signed in as. */
    async signOn(person: Claims | null, next = '/') {
      const client = server.stranger();
      return finish(client, await client.get(`/sign-on?next=${encodeURIComponent(next)}`), person);
    },
    join: async (client: Client, person: Claims) =>
      finish(client, await client.post('/sign-on/join'), person),
  });
}

export type SignOnServer = Awaited<ReturnType<typeof startSignOnServer>>;

export const codesOf = async (client: Client) =>
  (await client.request('/api/v1/courses')).json.map(({ code }) => code);
