import {
  anybody,
  everyoneGets,
  members,
  signedIn,
  staff,
  withBody,
  type Expectations,
} from '../expectation.ts';

export const expectations: Expectations = {
  'GET /healthz': { allowed: anybody },
  'GET /metrics': everyoneGets(404),
  'GET /api/v1/openapi.json': { allowed: anybody },
  'GET /api/v1/exercises': { allowed: signedIn },
  'POST /api/v1/exercises/:slug/submissions': withBody(members, { source: '' }),
  'GET /api/v1/submissions': { allowed: signedIn },
  'GET /api/v1/submissions/:id': { allowed: ['student', ...staff] },
  'GET /api/v1/submissions/:id/source': { allowed: ['student', ...staff] },
};
