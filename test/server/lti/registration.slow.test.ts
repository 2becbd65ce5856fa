import { join } from 'node:path';
import { requireCallable } from '../../../server/lti/platforms/addresses.ts';
import { succeeded } from '../../support/course.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { SignedInClient } from '../../support/users.ts';
import { expectGrade, textOf, useCampuses } from './campus.ts';
import { Platform } from './platform/platform.ts';

let server: TestServer;
let admin: SignedInClient;
let platform: Platform;
/** A second site, which no registration allows. */
let bystander: Platform;
const open = useCampuses(() => server);

beforeAll(async () => {
  [server, platform, bystander] = await Promise.all([startTestServer(), Platform.start(), Platform.start()]);
  admin = await server.addUser({ role: 'admin' });
});
afterAll(() => Promise.all([server.close(), platform.close(), bystander.close()]));
afterEach(() => expect(bystander.requests).toEqual([]));

const newLink = async (by = admin) =>
  (await succeeded(by.api('POST', '/admin/platforms/registration-link'))).link;
const register = (at: Platform, link: string) => server.stranger().get(at.registrationUrl(link));

test('there is no key until one is needed', async () => {
  expect(await server.store.read.ltiKey.count()).toBe(0);
  const answers = await Promise.all([1, 2].map(() => server.stranger().get('/lti/jwks')));
  expect(answers[0]!.json.keys).toHaveLength(1);
  expect(answers[1]!.json).toEqual(answers[0]!.json);
});

test('an address registers one platform, and only while its maker is an administrator', async () => {
  const former = await server.addUser({ role: 'admin' });
  const [link, lapsed] = [await newLink(), await newLink(former)];
  await succeeded(admin.api('PUT', `/admin/users/${former.user.id}/role`, { role: 'instructor' }));
  for (const wrong of [lapsed, `${link}0`]) expect((await register(platform, wrong)).status).toBe(403);
  expect(platform.requests).toEqual([]);

  expect((await server.stranger().get(link)).text).toContain('Paste this address into the platform');
  expect((await register(platform, link)).text).toContain('Treegrade is registered');
  expect((await register(platform, link)).status).toBe(403);
  expect(await succeeded(admin.api('GET', '/admin/platforms'))).toMatchObject([
    { issuer: platform.url, clientId: platform.clientId, deploymentIds: ['7'], isEnabled: true },
  ]);
});

test('a site that speaks for another issuer waits for an administrator', async () => {
  const canvas = await Platform.start('Canvas');
  const { text } = await register(canvas, await newLink());
  await canvas.close();
  expect(text).toMatch(/speaks for the issuer[^]*no deployment ID/);
  expect((await succeeded(admin.api('GET', '/admin/platforms'))).at(-1)).toMatchObject({ isEnabled: false });
});

test('a registration by hand is checked, and kept as typed when it is refused', async () => {
  const form = {
    name: '<b>By hand',
    issuer: 'https://by-hand.example',
    clientId: '1',
    deploymentIds: '1\r\n2\r\n',
    otherOrigins: '',
    authorizationUrl: `${platform.url}/authorize`,
    tokenUrl: `${platform.url}/api/token`,
    keysUrl: `${platform.url}/keys`,
    isEnabled: 'true',
  };
  for (const wrong of [{ keysUrl: 'file:///keys' }, { otherOrigins: 'school' }]) {
    const refused = await admin.post('/admin/platforms', { ...form, ...wrong });
    expect([refused.status, refused.text]).toEqual([
      400,
      expect.stringMatching(/whole address[^]*&lt;b&gt;By/),
    ]);
  }
  expect((await admin.post('/admin/platforms', form)).status).toBe(303);
  expect((await admin.post('/admin/platforms', form)).status).toBe(409);
  const { id, deploymentIds } = (await succeeded(admin.api('GET', '/admin/platforms'))).at(-1);
  expect(deploymentIds).toEqual(['1', '2']);
  expect((await admin.api('DELETE', `/admin/platforms/${id}`)).status).toBe(204);
});

test.each([
  ['http://lms.example', 'https://site.example', 'must use https'],
  ['https://name:word@lms.example', 'https://site.example', 'a name or a password'],
  ...['localhost', 'a.localhost.', '127.1', '2130706433', '[::1]', '[::ffff:127.0.0.1]'].map((host) => [
    `https://${host}`,
    'https://site.example',
    'own machine',
  ]),
])('%s cannot be registered on %s', (address, site, words) => {
  expect(() => requireCallable(address!, site!)).toThrow(words);
});

test.each([
  ['a redirect', (response) => response.redirect(`${bystander.url}/configuration`), 'not followed'],
  ['too much', (response) => response.send(' '.repeat(9 * 2 ** 20)), 'more than 8 MiB'],
  ['a page', (response) => response.send('<html>'), 'as JSON'],
  ['too little', (response) => response.json({ issuer: platform.url }), '"authorization_endpoint"'],
  [
    'another site to register at',
    (response) => response.json({ ...platform.configuration(), registration_endpoint: bystander.url }),
    'another site',
  ],
])('a configuration that is %s is refused', async (_, answer, words) => {
  platform.intercept = (_, response) => answer(response) ?? true;
  expect(textOf(await register(platform, await newLink()))).toContain(words);
});

describe('calls to a platform', () => {
  async function problemWith(answer, { expected = '/members' } = {}) {
    const { platform, connect } = await open();
    const { fetchList } = await connect();
    await fetchList();
    platform.intercept = ({ path }, response) => path.endsWith(expected) && (answer(response) ?? true);
    return (await fetchList()).listProblem;
  }
  const pageBefore = (next: () => string) => (response) =>
    response.set('Link', `<${next()}>; rel="next"`).json({ members: [] });

  test.concurrent.each([
    ['go to no other site', pageBefore(() => `${bystander.url}/list`), 'not among the addresses'],
    ['follow no redirect', (response) => response.redirect(307, bystander.url), 'not followed'],
    ['end a list that goes round', pageBefore(() => '?page=0'), 'do not end'],
    ['give up on an answer that never ends', (response) => response.write('{'), 'within 10 s'],
  ])('%s', async (_, answer, words) => {
    expect(await problemWith(answer)).toContain(words);
  });
});

test('a backup holds the keys, the accounts and the grades that are waiting', async () => {
  const { platform, connect, launch, admin, id } = await open();
  const { course, assign, admit, call } = await connect();
  const { link, at } = await assign();
  const student = await admit(link);
  platform.intercept = (_, response) => response.sendStatus(503);
  await call('PUT', `${at}/students/${student.memberId}/overrides/closest-value`, {
    score: 50,
    comment: 'Sample',
  });
  expect((await admin.api('DELETE', `/admin/platforms/${id}`)).status).toBe(409);
  const keys = (await server.stranger().get('/lti/jwks')).json;
  const file = join(server.dataFolder, 'backup.db');
  expect((await server.command('backup', file)).status).toBe(0);

  await call('DELETE', '/platform');
  await succeeded(admin.api('DELETE', `/admin/platforms/${id}`));
  await succeeded(admin.api('POST', '/admin/platforms/key'));
  platform.intercept = undefined;
  expect((await server.command('restore', file)).status).toBe(0);
  expect((await server.stranger().get('/lti/jwks')).json).toEqual(keys);
  await expectGrade(link, student, 5);
  const { client } = await launch({ course, person: student.person, link });
  expect((await client.get('/api/v1/account')).json.id).toBe(student.user.id);
});
