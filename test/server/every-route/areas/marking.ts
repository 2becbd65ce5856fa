import { succeeded } from '../../../support/course.ts';
import { staff, withBody, type Expectation, type Expectations } from '../expectation.ts';
import type { World } from '../world.ts';

const comment = { line: 1, text: 'Sample comment' };

const addComment = ({ course, params }: World) =>
  succeeded(course.instructor.api('POST', `/submissions/${params.id}/comments`, comment));

const writing: Expectation = {
  allowed: ['student', ...staff],
  send: (world) => addComment(world).then(() => ({ body: comment })),
};

// The comment is the instructor's.
const deleting: Expectation = {
  allowed: ['instructor', 'admin'],
  except: { student: 403, assistant: 403 },
  send: async (world) => ({ params: { commentId: (await addComment(world)).id } }),
};

const forgetting: Expectation = {
  allowed: staff,
  send: async ({ course }) => ({
    params: { phraseId: (await course.call('POST', '/phrases', { text: 'Sample' })).id },
  }),
};

const marking = '/courses/:code/assignments/:assignmentId/marking/:slug';

export const expectations: Expectations = {
  [`GET ${marking}`]: { allowed: staff },
  [`GET ${marking}/:memberId`]: { allowed: staff },
  [`POST ${marking}/:memberId`]: withBody(staff, { score: '50', comment: 'Sample' }),
  'POST /submissions/:id/replay': withBody(staff, { input: 'root = [1]\ntarget = 1' }),
  'POST /submissions/:id/comments': writing,
  'POST /submissions/:id/comments/:commentId/delete': deleting,
  'POST /courses/:code/phrases/:phraseId/delete': forgetting,
  'GET /api/v1/submissions/:id/comments': { allowed: ['student', ...staff] },
  'POST /api/v1/submissions/:id/comments': writing,
  'DELETE /api/v1/submissions/:id/comments/:commentId': deleting,
  'GET /api/v1/courses/:code/phrases': { allowed: staff },
  'POST /api/v1/courses/:code/phrases': withBody(staff, { text: 'Sample' }),
  'DELETE /api/v1/courses/:code/phrases/:phraseId': forgetting,
};
