import { createPasswordLink } from '../../../../server/accounts/password-links.ts';
import { createApiToken } from '../../../../server/base/identity/api-tokens.ts';
import { secretOf } from '../../../support/course.ts';
import { password } from '../../../support/users.ts';
import { anybody, everyoneGets, signedIn, withBody, type Expectations, type Sent } from '../expectation.ts';
import type { World } from '../world.ts';

let registered = 0;

const newAccount = () => ({ name: 'Sample', email: `registered-${++registered}@example.edu`, password });

async function withPasswordLink({ server }: World): Promise<Sent> {
  const { user } = await server.addUser();
  const link = await server.store.write((tx) => createPasswordLink(tx, user.id));
  return { params: { secret: secretOf(link) }, body: { password } };
}

const unknownSecret = () => ({ params: { secret: 'f'.repeat(64) }, body: newAccount() });

const noMail = { allowed: [], except: Object.fromEntries(signedIn.map((visitor) => [visitor, 409])) };

export const expectations: Expectations = {
  'GET /sign-in': { allowed: anybody },
  'POST /sign-in': {
    allowed: anybody,
    send: ({ visitors }) => ({ body: { email: visitors.classmate.user.email, password } }),
  },
  'POST /sign-out': { allowed: anybody },
  'GET /register': { allowed: anybody },
  'POST /register': { allowed: anybody, send: () => ({ body: newAccount() }) },
  'GET /setup/:secret': { ...everyoneGets(404), send: unknownSecret },
  'POST /setup/:secret': { ...everyoneGets(404), send: unknownSecret },
  'POST /setup/:secret/me': { allowed: [], send: unknownSecret },
  'GET /password/:secret': { allowed: anybody, send: withPasswordLink },
  'POST /password/:secret': { allowed: anybody, send: withPasswordLink },
  // This server has passwords, and no sign-on. test/server/sign-on/ has the other half.
  'POST /password/:secret/sign-in': { ...everyoneGets(403), send: withPasswordLink },
  'GET /sign-on': everyoneGets(404),
  'GET /sign-on/callback': everyoneGets(404),
  'POST /sign-on/own-account': everyoneGets(404),
  'POST /sign-on/join': { allowed: [] },
  'POST /sign-on/part': withBody([], { current: password }),
  'POST /password/:secret/confirm': {
    allowed: ['outsider'],
    except: { student: 403, classmate: 403, assistant: 403, instructor: 403, admin: 403 },
    async send({
      server,
      visitors: {
        outsider: { user },
      },
    }) {
      const link = await server.store.write((tx) => createPasswordLink(tx, user.id, undefined, user.email));
      return { params: { secret: secretOf(link) } };
    },
  },
  'GET /forgotten-password': { allowed: anybody },
  // This server has no mail set up.
  'POST /forgotten-password': everyoneGets(409, { email: 'someone@example.edu' }),
  'GET /account': { allowed: signedIn },
  'POST /account/password': withBody(signedIn, { current: password, password }),
  'POST /account/name': withBody(signedIn, { name: 'Renamed Sample' }),
  'POST /account/confirmation': noMail,
  'GET /api/v1/account': { allowed: signedIn },
  'PATCH /api/v1/account': withBody(signedIn, { name: 'Renamed Sample' }),
  'POST /api/v1/account/confirmation': noMail,
  'POST /account/tokens': { allowed: signedIn },
  'POST /account/tokens/:id/revoke': {
    allowed: ['student'],
    async send({ server: { store }, visitors }) {
      const userId = visitors.student.user.id;
      await store.write((tx) => createApiToken(tx, userId));
      return { params: { id: (await store.read.apiToken.findFirstOrThrow({ where: { userId } })).id } };
    },
  },
};
