import { anybody, instructors, signedIn, type Expectations } from '../expectation.ts';

export const expectations: Expectations = {
  'GET /home': { allowed: signedIn },
  'GET /help': { allowed: anybody },
  'GET /help/:file': { allowed: anybody, send: () => ({ params: { file: 'students.md' } }) },
  'GET /courses/:code/exercises/:slug/preview': { allowed: instructors },
};
