import { randomUUID } from 'node:crypto';
import {
  admins,
  anybody,
  everyoneGets,
  instructors,
  staff,
  type Expectation,
  type Expectations,
} from '../expectation.ts';
import type { World } from '../world.ts';

/** Switched off, so that nothing is called. */
const registration = ({ server: { url } }: World) => ({
  name: 'Sample platform',
  issuer: url,
  clientId: randomUUID(),
  authorizationUrl: url,
  tokenUrl: url,
  keysUrl: url,
});

async function addPlatform(world: World) {
  const data = { ...registration(world), deploymentIds: '1', otherOrigins: '', isEnabled: false };
  return (await world.server.store.write((tx) => tx.ltiPlatform.create({ data }))).id;
}

const register: Expectation = { allowed: admins, send: (world) => ({ body: registration(world) }) };

const onPlatform: Expectation = {
  allowed: admins,
  send: async (world) => ({ params: { platformId: await addPlatform(world) } }),
};

const changePlatform: Expectation = {
  allowed: admins,
  send: async (world) => ({ params: { platformId: await addPlatform(world) }, body: registration(world) }),
};

function onceConnected(allowed: Expectation['allowed'], body?: Record<string, unknown>): Expectation {
  return {
    allowed,
    async send(world) {
      const { store } = world.server;
      const { id: courseId } = await store.read.course.findFirstOrThrow({
        where: { code: world.course.code },
      });
      const platformId = await addPlatform(world);
      const create = {
        courseId,
        platformId,
        deploymentId: '1',
        contextId: '1',
        title: 'Sample',
        listDueAt: new Date(),
      };
      await store.write((tx) => tx.ltiCourse.upsert({ where: { courseId }, create, update: {} }));
      return { body };
    },
  };
}

const entry: Expectation = {
  ...everyoneGets(403),
  send: () => ({ params: { handle: '0'.repeat(12) }, body: { account: 'this' } }),
};

// A session gives nothing on the routes under /lti/. test/server/lti/ tries them with launches.
export const expectations: Expectations = {
  'GET /lti/jwks': { allowed: anybody },
  'GET /lti/register': everyoneGets(403),
  'GET /lti/login': everyoneGets(400),
  'POST /lti/login': everyoneGets(400),
  'POST /lti/launch': everyoneGets(400),
  'GET /lti/enter/:handle': entry,
  'POST /lti/enter/:handle': entry,
  'POST /lti/continue': everyoneGets(403),
  'POST /lti/join': everyoneGets(403),
  'POST /lti/connect': everyoneGets(403),
  'POST /lti/copy': everyoneGets(403),
  'POST /lti/choose': everyoneGets(403),
  'POST /lti/preview': everyoneGets(403),
  'POST /lti/assignments': everyoneGets(403),

  'GET /admin/platforms': { allowed: admins },
  'GET /admin/platforms/new': { allowed: admins },
  'POST /admin/platforms': register,
  'POST /admin/platforms/registration-link': { allowed: admins },
  'POST /admin/platforms/key': { allowed: admins },
  'GET /admin/platforms/:platformId': onPlatform,
  'POST /admin/platforms/:platformId': changePlatform,
  'POST /admin/platforms/:platformId/delete': onPlatform,
  'GET /api/v1/admin/platforms': { allowed: admins },
  'POST /api/v1/admin/platforms': register,
  'POST /api/v1/admin/platforms/registration-link': { allowed: admins },
  'POST /api/v1/admin/platforms/key': { allowed: admins },
  'PUT /api/v1/admin/platforms/:platformId': changePlatform,
  'DELETE /api/v1/admin/platforms/:platformId': onPlatform,

  'GET /courses/:code/platform': onceConnected(staff),
  'POST /courses/:code/platform/send': onceConnected(staff),
  'POST /courses/:code/platform/class-list': onceConnected(staff),
  'POST /courses/:code/platform/disconnect': onceConnected(instructors),
  'GET /api/v1/courses/:code/platform': onceConnected(staff),
  'GET /api/v1/courses/:code/platform/grades/:assignmentId': onceConnected(staff),
  'POST /api/v1/courses/:code/platform/send': onceConnected(staff, {}),
  'POST /api/v1/courses/:code/platform/class-list': onceConnected(staff),
  'DELETE /api/v1/courses/:code/platform': onceConnected(instructors),
};
