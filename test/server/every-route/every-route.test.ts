import { readdirSync } from 'node:fs';
import { routes } from '../../../server/routes.ts';
import type { Answer, Client } from '../../support/client.ts';
import { startTestServer, type TestServer } from '../../support/server.ts';
import type { Expectation, Expectations, Sent, Visitor } from './expectation.ts';
import { buildWorld, privateCode, type World } from './world.ts';

const expectations: Expectations = {};
for (const area of readdirSync(new URL('areas', import.meta.url))) {
  Object.assign(expectations, (await import(`./areas/${area}`)).expectations);
}

const named = routes.map((route) => ({ ...route, name: `${route.method.toUpperCase()} ${route.path}` }));
type NamedRoute = (typeof named)[number];

let server: TestServer;
let unchangedWorld: World;

beforeAll(async () => {
  server = await startTestServer();
  unchangedWorld = await buildWorld(server);
});
afterAll(() => server.close());

async function call(
  client: Client,
  route: NamedRoute,
  world: World,
  { params, query, body, json, file }: Sent,
) {
  const values: Record<string, unknown> = { ...world.params, ...params };
  const path = route.path.replace(/:(\w+)/g, (_, name) => String(values[name])) + (query ? `?${query}` : '');
  const fields = body as Record<string, string>;
  if (file) return client.upload(path, file, fields);
  if (json) {
    const headers = { 'content-type': 'application/json', 'x-csrf-token': await client.csrfToken() };
    return client.request(path, { method: 'POST', headers, body: JSON.stringify(json) });
  }
  if (route.kind === 'api') return client.api(route.method.toUpperCase(), path.replace('/api/v1', ''), body);
  return route.method === 'get' ? client.get(path) : client.post(path, fields);
}

function outcomeOf({ status, location }: Answer) {
  if (status === 401 || location?.startsWith('/sign-in?next=')) return 'asked to sign in';
  return status < 400 ? 'allowed' : status;
}

function expectedFor(visitor: Visitor, { allowed, except }: Expectation) {
  if (allowed.includes(visitor)) return 'allowed';
  return except?.[visitor] ?? (visitor === 'stranger' ? 'asked to sign in' : 404);
}

test('every route has an expectation in areas/, and every expectation has a route', () => {
  const names = named.map(({ name }) => name);
  expect({
    unknown: names.filter((name) => !(name in expectations)),
    gone: Object.keys(expectations).filter((name) => !names.includes(name)),
  }).toEqual({ unknown: [], gone: [] });
});

test.each(named.filter(({ name }) => name in expectations))('$name', async (route) => {
  const expectation = expectations[route.name]!;
  const world = route.method === 'get' ? unchangedWorld : await buildWorld(server);
  const { student } = world.visitors;
  const changes = () => server.store.read.courseEvent.count();

  for (const [visitor, client] of Object.entries(world.visitors) as [Visitor, Client][]) {
    const sent = (await expectation.send?.(world, visitor)) ?? {};
    const changesBefore = await changes();
    const answer = await call(client, route, world, sent);
    const outcome = outcomeOf(answer);
    expect({ visitor, outcome }).toEqual({ visitor, outcome: expectedFor(visitor, expectation) });
    if (outcome !== 'allowed') expect(await changes()).toBe(changesBefore);
    if (['stranger', 'classmate', 'outsider'].includes(visitor)) {
      for (const secret of [privateCode.split(' ')[1], student.user.email])
        expect(answer.text).not.toContain(secret);
    }
  }
});

test("an instructor cannot reach another course's people or assignments through their own course's address", async () => {
  const world = await buildWorld(server);
  const { outsider } = world.visitors;
  const [{ code }] = (await outsider.api('GET', '/courses')).json;
  const nested = named.filter(({ path }) => /:code\/.*:(assignmentId|memberId)/.test(path));
  expect(nested.length).toBeGreaterThan(20);
  for (const route of nested) {
    const sent = (await expectations[route.name]?.send?.(world, 'outsider')) ?? {};
    const { status } = await call(outsider, route, world, { ...sent, params: { ...sent.params, code } });
    expect([route.name, status]).toEqual([route.name, 404]);
  }
});
