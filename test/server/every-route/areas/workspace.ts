import { anybody, members, signedIn, staff, withBody, type Expectations } from '../expectation.ts';

const code = { source: 'function closestValue() {}' };

export const expectations: Expectations = {
  'GET /': { allowed: anybody },
  'GET /exercises': { allowed: signedIn },
  'GET /exercises/:slug': { allowed: members },
  'POST /exercises/:slug/run': withBody(members, code),
  'POST /exercises/:slug/submissions': withBody(members, code),
  'POST /exercises/:slug/draft': withBody(members, code),
  'POST /exercises/:slug/upload': {
    allowed: members,
    send: () => ({ json: { ...code, files: [{ path: 'a.ts', base64: '' }] } }),
  },
  'POST /exercises/:slug/replay': withBody(members, { ...code, input: 'root = [1]\ntarget = 1' }),
  'POST /exercises/:slug/restore': {
    allowed: ['student', ...staff],
    send: ({ params }) => ({ body: { from: params.id } }),
  },
  'GET /exercises/:slug/standing': { allowed: members },
  'GET /exercises/:slug/reference': {
    allowed: [],
    except: Object.fromEntries(members.map((visitor) => [visitor, 403])),
  },
  'GET /workspace/identity': { allowed: signedIn },
  'GET /submissions/:id/result': { allowed: ['student', ...staff] },
  'GET /submissions': { allowed: signedIn },
  'GET /submissions/:id': { allowed: ['student', ...staff] },
};
