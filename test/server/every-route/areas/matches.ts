import { succeeded } from '../../../support/course.ts';
import { staff, type Expectation, type Expectations } from '../expectation.ts';

const match: Expectation = {
  allowed: staff,
  async send({ server, course }) {
    const joiner = await server.addUser();
    await succeeded(joiner.api('POST', '/join', { joinCode: course.joinCode }));
    const joined = (await course.call('GET', '/people')).at(-1);
    const place = await course.call('POST', '/people', { name: 'Listed Sample', email: joiner.user.email });
    return { body: { memberId: joined.id, placeId: place.id } };
  },
};

const undo: Expectation = {
  allowed: staff,
  send: async ({ course }) => ({ params: { memberId: (await course.enrol()).memberId } }),
};

export const expectations: Expectations = {
  'GET /courses/:code/matches': { allowed: staff },
  'POST /courses/:code/matches': match,
  'POST /courses/:code/matches/:memberId/undo': undo,
  'GET /api/v1/courses/:code/matches': { allowed: staff },
  'POST /api/v1/courses/:code/matches': match,
  'DELETE /api/v1/courses/:code/matches/:memberId': undo,
};
