import {
  codesOf,
  startProvider,
  startSignOnServer,
  type SignOnServer,
  type TestProvider,
} from '../../support/sign-on.ts';
import { follow, useCampuses } from './campus.ts';

let provider: TestProvider;
let server: SignOnServer;
const open = useCampuses(() => server);

beforeAll(async () => {
  provider = await startProvider();
  server = await startSignOnServer(provider, { TREEGRADE_PASSWORDS: 'off' });
  await server.restart(undefined, []);
});
afterAll(() => Promise.all([server.close(), provider.stop()]));

test('with passwords off, a launch and a sign-on come to one account in either order', async () => {
  const { platform, connect, launch } = await open();
  const { course, assign, admit, call } = await connect();
  const { link } = await assign();

  const launched = await admit(link, platform.enrol(course, 'Learner', { email: 'launched@example.edu' }));
  const own = provider.addPerson({ email: launched.person.email });
  const turnedAway = await server.signOn(own);
  expect([turnedAway.user, turnedAway.answer.text]).toEqual([
    undefined,
    expect.stringContaining('from your course on Moodle'),
  ]);
  await server.join(launched, own);
  expect((await server.signOn(own)).user.id).toBe(launched.user.id);

  const claims = provider.addPerson({ email: 'signed-on@example.edu' });
  const person = platform.enrol(course, 'Learner', { email: claims.email });
  await call('POST', '/people', { name: person.name, email: person.email });
  const { user } = await server.signOn(claims);
  const { client, path } = await launch({ course, person, link });
  const signIn = await follow(client, client.post(path, { account: 'other' }));
  const advice = 'Open the link in your course';
  expect(signIn.text).not.toContain(advice);
  expect((await server.stranger().get('/sign-in')).text).toContain(advice);
  const { answer } = await server.finish(
    client,
    await client.get(signIn.path.replace('sign-in', 'sign-on')),
    claims,
  );
  const asked = await follow(client, answer);
  expect((await follow(client, client.post(asked.path, { account: 'this' }))).path).toMatch(/^\/exercises\//);
  expect((await (await launch({ course, person, link })).client.get('/api/v1/account')).json.id).toBe(
    user.id,
  );
  expect((await call('GET', '/gradebook')).rows).toHaveLength(2);
});

test("a verified address claims a place as soon as the platform's list adds it", async () => {
  const { platform, connect } = await open();
  const { course, code, assign, fetchList } = await connect();
  await assign();
  const claims = provider.addPerson({ email: 'early@example.edu' });
  const student = await server.signOn(claims);
  platform.enrol(course, 'Learner', { email: claims.email });
  await fetchList();
  expect(await codesOf(student)).toEqual([code]);
});
