import { UnsecuredJWT } from 'jose';
import { Client } from '../../support/client.ts';
import { startProcess } from '../../support/command.ts';
import {
  newKey,
  startProvider,
  startSignOnServer,
  type SignOnServer,
  type TestProvider,
} from '../../support/sign-on.ts';
import { password } from '../../support/users.ts';

const discovery = '/.well-known/openid-configuration';

let provider: TestProvider;
let server: SignOnServer;

beforeAll(async () => {
  provider = await startProvider();
  await provider.stop();
  server = await startSignOnServer(provider, { TREEGRADE_OIDC_NAME: 'Sample <U>' });
  await provider.resume();
});
afterEach(() => {
  provider.faults.clear();
  provider.reissue = undefined;
});
afterAll(() => Promise.all([server.close(), provider.stop()]));

async function setOff(next = '/', client = server.stranger()) {
  const departure = await client.get(`/sign-on?next=${encodeURIComponent(next)}`);
  return { client, departure, callback: await provider.visit(departure, provider.addPerson()) };
}

const isSignedIn = async (client: Client) => (await client.get('/account')).status === 200;

async function expectRefusal(status: number, words: string, site = server) {
  const before = await site.store.read.user.count();
  const { answer, user } = await site.signOn(provider.addPerson());
  expect([answer.status, user, await site.store.read.user.count()]).toEqual([status, undefined, before]);
  expect(answer.text).toContain(words);
}

test('a site that started while its provider was down signs on with PKCE, state and nonce', async () => {
  const client = server.stranger();
  expect((await client.get('/sign-in')).text).toContain('Sign in with Sample &lt;U&gt;');
  const before = client.cookies.get('treegrade_session');
  const departure = await client.request('/sign-on', {
    headers: { 'x-forwarded-host': 'elsewhere.example' },
  });
  const asked = Object.fromEntries(new URL(departure.location!).searchParams);
  expect(asked).toEqual({
    client_id: 'treegrade',
    response_type: 'code',
    redirect_uri: `${server.url}/sign-on/callback`,
    scope: 'openid email profile',
    code_challenge_method: 'S256',
    code_challenge: expect.stringMatching(/^[\w-]{43}$/),
    state: expect.stringMatching(/^\w{64}$/),
    nonce: expect.stringMatching(/^\w{64}$/),
  });
  expect(departure.headers.get('set-cookie')).toMatch(/Path=\/sign-on;.*HttpOnly; SameSite=Lax/);

  const person = provider.addPerson();
  const { user } = await server.finish(client, departure, person);
  expect(user).toMatchObject({
    name: person.name,
    email: person.email,
    role: 'student',
    emailStatus: 'confirmed',
  });
  expect([...client.cookies.keys()]).toEqual(['treegrade_session']);
  expect(client.cookies.get('treegrade_session')).not.toBe(before);
});

test('userinfo is asked only for what the ID token lacks', async () => {
  const callsIn = async (options: object) => {
    provider.reconfigure(options);
    provider.calls.length = 0;
    const person = provider.addPerson();
    expect((await server.signOn(person)).user.email).toBe(person.email);
    return provider.calls;
  };
  expect(await callsIn({ conformIdTokenClaims: false })).not.toContain('/me');
  expect(await callsIn({})).toContain('/me');
});

test('a provider may take only a Basic header, and may change its key', async () => {
  provider.reconfigure({ clientAuthMethods: ['client_secret_basic'] });
  provider.rotateKey();
  expect((await server.signOn(provider.addPerson())).user).toBeDefined();
  provider.reconfigure();
});

test.each([
  ['/exercises/closest-value?assignment=3&a=%20b', '/exercises/closest-value?assignment=3&a=%20b'],
  ['https://elsewhere.example/', '/'],
  ['//elsewhere.example', '/'],
  ['/\\elsewhere.example', '/'],
  ['/\t/elsewhere.example', '/'],
  [`/${'x'.repeat(5000)}`, '/'],
])('the page to come back to, number %#', async (next, reached) => {
  const { client, departure, callback } = await setOff(next);
  expect(departure.location).not.toContain('exercises');
  expect((await client.get(callback)).location).toBe(reached);
});

test('under another name for the site, the browser first goes to the public address', async () => {
  const other = new Client({ url: server.url.replace('127.0.0.1', 'localhost') });
  const { location } = await other.get('/sign-on?next=/home');
  expect(location).toBe(`${server.url}/sign-on?next=%2Fhome&moved=true`);
  // As behind a proxy that does not pass the host on.
  expect((await other.get('/sign-on?moved=true')).location).toContain(provider.issuer);
});

test('two tabs each reach their own page, and abandoned attempts do not pile up', async () => {
  const client = server.stranger();
  for (let turn = 0; turn < 10; turn++) await client.get('/sign-on');
  const [first, second] = [await setOff('/home', client), await setOff('/courses', client)];
  expect([...client.cookies.keys()].filter((name) => name.includes('sign_on'))).toHaveLength(4);
  expect((await client.get(first.callback)).location).toBe('/home');
  expect((await client.get(second.callback)).location).toBe('/courses');
  expect((await client.get(first.callback)).location).toBe('/');
});

test("another browser's answer signs nobody in, even with the attempt's cookie", async () => {
  const { client, callback } = await setOff();
  const other = server.stranger();
  expect((await other.get(callback)).status).toBe(400);
  for (const [name, value] of client.cookies) if (name.includes('sign_on')) other.cookies.set(name, value);
  expect((await other.get(callback)).text).toContain('was begun in another browser');
  expect(await isSignedIn(other)).toBe(false);
  expect((await client.get(callback)).status).toBe(303);
});

test('a code works once, and only for the attempt that asked for it', async () => {
  const { client, callback } = await setOff();
  const copy = server.stranger();
  for (const [name, value] of client.cookies) copy.cookies.set(name, value);
  await client.get(callback);
  expect((await copy.get(callback)).text).toContain('invalid_grant');

  const [own, others] = [await setOff(), await setOff()];
  const swapped = new URL(own.callback);
  swapped.searchParams.set('code', new URL(others.callback).searchParams.get('code')!);
  expect((await own.client.get(swapped.href)).text).toContain('invalid_grant');
  expect([await isSignedIn(copy), await isSignedIn(own.client)]).toEqual([false, false]);
});

test.each(['', '?state=', '?state=a&state=b', '?state=%00;%20=&code=c'])(
  'a callback with "%s" is a 400',
  async (query) => {
    expect((await server.stranger().get(`/sign-on/callback${query}`)).status).toBe(400);
  },
);

test('cancelling at the provider offers another try at the same page', async () => {
  const { answer } = await server.signOn(null, '/home');
  expect(answer.status).toBe(403);
  expect(answer.text).toMatch(/was cancelled[^]*\/sign-on\?next&#x3D;%2Fhome/);
});

test.each([
  ['nonce', { nonce: 'another' }],
  ['iss', { iss: 'https://id.example.org' }],
  ['aud', { aud: 'another' }],
  ['exp', { exp: 1000 }],
  ['sub', { sub: 'not the one in userinfo' }],
])('an ID token with a wrong %s is refused', async (claim, change) => {
  provider.reissue = (claims) => provider.signed({ ...claims, ...change });
  await expectRefusal(502, `&quot;${claim}&quot;`);
});

test("an ID token needs the provider's signature", async () => {
  provider.reissue = (claims) => provider.signed(claims);
  expect((await server.signOn(provider.addPerson())).user).toBeDefined();
  provider.reissue = (claims) => provider.signed(claims, newKey());
  await expectRefusal(502, 'signature verification failed');
  provider.reissue = async (claims) => new UnsecuredJWT({ ...claims }).encode();
  await expectRefusal(502, '&quot;alg&quot;');
});

describe('a provider in trouble', () => {
  const json = (status: number, body: object) => (response) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

  test('going down gives a page of ours, before and after the trip, and passwords still work', async () => {
    const { client, callback } = await setOff();
    await provider.stop();
    for (const answer of [await client.get(callback), await client.get('/sign-on')]) {
      expect([answer.status, answer.headers.get('retry-after')]).toEqual([503, '60']);
      expect(answer.text).toContain('The sign-on provider is unavailable: it cannot be reached');
    }
    const { email } = (await server.addUser()).user;
    expect((await client.post('/sign-in', { email, password })).status).toBe(303);
    expect((await client.get('/healthz')).status).toBe(200);
    await provider.resume();
    expect((await server.signOn(provider.addPerson())).user).toBeDefined();
  });

  test.each([
    ['/token', json(500, {}), 503, 'it answers with status 500'],
    ['/token', json(401, { error: 'invalid_client' }), 502, 'TREEGRADE_OIDC_CLIENT_SECRET'],
    ['/token', (response) => response.writeHead(307, { location: '/jwks' }).end(), 502, 'status 307'],
    ['/token', (response) => response.end('<html>'), 502, 'cannot be used'],
    ['/jwks', json(200, { keys: 'x'.repeat(2 ** 20) }), 502, 'larger than 1 MB'],
    ['/me', json(429, {}), 503, 'status 429'],
    ['/me', (response) => response.writeHead(200).write('{'), 503, 'did not answer in 10 seconds'],
  ])('a bad answer from %s, number %#', async (path, fault, status, words) => {
    provider.faults.set(path, fault);
    await expectRefusal(status, words);
  });

  test.each([
    [json(404, {}), 'status 404'],
    [
      json(200, { issuer: 'https://id.example.org' }),
      'it calls itself https://id.example.org, which TREEGRADE_OIDC_ISSUER',
    ],
  ])('a wrong issuer is explained, number %#', async (fault, words) => {
    provider.faults.set(discovery, fault);
    const { status, text } = await server.stranger().get('/sign-on');
    expect(status).toBe(502);
    expect(text).toContain(words);
  });
});

test('a second web process finishes what the first began, and counts it against the limit on sign-ins', async () => {
  const second = await startProcess(['serve', '--no-worker'], {
    ...server.env,
    TREEGRADE_URL: server.url,
    TREEGRADE_SIGN_INS_PER_MINUTE: '1',
  });
  try {
    for (const status of [303, 429]) {
      const { client, callback } = await setOff();
      expect((await client.get(callback.replace(server.url, second.url))).status).toBe(status);
      expect(await isSignedIn(client)).toBe(status === 303);
    }
  } finally {
    await second.stop();
  }
});

test('after signing out, the provider is told to ask again, until somebody has signed on', async () => {
  const person = provider.addPerson();
  const client = await server.signOn(person);
  await client.post('/sign-out');
  expect((await client.get('/sign-in')).text).toContain('On a shared computer, sign out at Sample');
  const departure = await client.get('/sign-on');
  expect(departure.location).toContain('prompt=login');
  await server.finish(client, departure, person);
  expect([...client.cookies.keys()]).toEqual(['treegrade_session']);
});

test('the log has the cause of a failure, and no secret, code or address', () => {
  const { stderr } = server.process.output;
  expect(stderr).toContain('it cannot be reached');
  expect(stderr).not.toMatch(/sample secret|code=|eyJ|@example\.edu/);
});
