import { hoursFromNow, secretOf } from '../../../support/course.ts';
import { password } from '../../../support/users.ts';
import {
  anybody,
  instructors,
  members,
  signedIn,
  staff,
  withBody,
  type Expectation,
  type Expectations,
} from '../expectation.ts';
import type { World } from '../world.ts';

let made = 0;

const newPerson = () => ({ name: 'New Sample', email: `new-${++made}@example.edu`, password });

async function newInvitation({ course }: World) {
  const { id } = await course.call('POST', '/people', newPerson());
  return { secret: secretOf((await course.call('POST', `/people/${id}/invitation`)).link) };
}

const course = '/courses/:code';
const assignment = `${course}/assignments/:assignmentId`;
const student = `${assignment}/students/:memberId`;
const settings = withBody(instructors, { title: 'Trees', timeZone: 'UTC' });
const override = withBody(staff, { score: 50, comment: 'Sample' });
const extension = withBody(staff, { dueAt: hoursFromNow(99) });
const memberChange = withBody(instructors, { role: 'assistant' });

const saveAssignment = (exercise: unknown): Expectation => ({
  allowed: instructors,
  send: () => ({ body: { title: `Saved ${++made}`, exercises: [exercise] } }),
});

const deleteAssignment: Expectation = {
  allowed: instructors,
  send: async ({ course }) => ({ params: { assignmentId: (await course.assign()).id } }),
};

/** The world's student has practised the exercise, outside every assignment. */
async function practice({ server, params: { id } }: World) {
  const { id: _, ...stored } = await server.store.read.submission.findUniqueOrThrow({ where: { id } });
  const made = await server.store.write((tx) =>
    tx.submission.create({ data: { ...stored, isPractice: true } }),
  );
  return { params: { submissionId: made.id }, body: { counted: true } };
}

/** These are at the same path among the pages and in the API. */
const inBoth: Expectations = {
  'GET /courses': { allowed: signedIn },
  'POST /courses': {
    allowed: ['outsider', ...instructors],
    except: { student: 403, classmate: 403, assistant: 403 },
    send: () => ({ body: { code: `new-${++made}` } }),
  },
  'POST /join': { allowed: signedIn, send: ({ course }) => ({ body: { joinCode: course.joinCode } }) },
  'POST /invitations/:secret': {
    allowed: ['outsider', 'admin'],
    except: { student: 409, classmate: 409, assistant: 409, instructor: 409 },
    send: async (world) => ({ params: await newInvitation(world) }),
  },
  [`GET ${course}`]: { allowed: members },
  [`POST ${course}/join-code`]: withBody(instructors, { open: false }),
  [`POST ${course}/archive`]: withBody(instructors, { archived: false }),
  [`POST ${course}/copy`]: {
    allowed: instructors,
    send: () => ({ body: { code: `copy-${++made}`, shiftDays: 7 } }),
  },
  [`POST ${student}/practice/:submissionId`]: { allowed: staff, send: practice },
  'POST /notices/dismiss': withBody(signedIn, { ids: [1] }),
  [`GET ${course}/log`]: { allowed: staff },
  [`GET ${course}/people`]: { allowed: staff },
  [`POST ${course}/people`]: { allowed: instructors, send: () => ({ body: newPerson() }) },
  [`POST ${course}/people/:memberId/invitation`]: {
    allowed: instructors,
    send: ({ placeId }) => ({ params: { memberId: placeId } }),
  },
  [`POST ${course}/people/:memberId/password-link`]: { allowed: instructors },
  [`POST ${course}/roster`]: withBody(instructors, { text: 'Name,Email\nAl Demo,al@example.edu' }),
  [`POST ${course}/invitations`]: { allowed: instructors },
  // This server has no mail set up.
  [`POST ${course}/invitations/mail`]: { allowed: [], except: { instructor: 409, admin: 409 } },
  [`GET ${course}/gradebook`]: { allowed: staff },
  [`GET ${course}/export`]: { allowed: staff },
  [`GET ${assignment}`]: { allowed: members },
  [`POST ${assignment}/release`]: withBody(instructors, { released: true }),
  [`GET ${assignment}/exercises/:slug`]: { allowed: staff },
};

const pages: Expectations = {
  ...inBoth,
  'GET /join/:joinCode': {
    allowed: signedIn,
    send: ({ course }) => ({ params: { joinCode: course.joinCode } }),
  },
  'GET /invitations/:secret': {
    allowed: anybody,
    send: (world) => ({ params: { secret: world.invitationSecret } }),
  },
  'POST /invitations/:secret/account': {
    allowed: anybody,
    send: async (world) => ({ params: await newInvitation(world), body: newPerson() }),
  },
  [`GET ${course}/settings`]: { allowed: instructors },
  [`POST ${course}/settings`]: settings,
  [`GET ${course}/people/:memberId`]: { allowed: staff },
  [`POST ${course}/people/:memberId`]: memberChange,
  [`GET ${course}/roster`]: { allowed: instructors },
  [`GET ${course}/assignments/new`]: { allowed: instructors },
  [`POST ${course}/assignments`]: saveAssignment('list-reverse'),
  [`GET ${assignment}/edit`]: { allowed: instructors },
  [`POST ${assignment}`]: saveAssignment('list-reverse'),
  [`POST ${assignment}/delete`]: deleteAssignment,
  [`GET ${student}`]: { allowed: staff },
  [`POST ${student}/extension`]: extension,
  [`POST ${student}/overrides/:slug`]: override,
};

const api: Expectations = {
  ...inBoth,
  'GET /exercises/:slug/assignments': { allowed: members },
  [`PUT ${course}`]: settings,
  [`GET ${student}/practice`]: { allowed: staff },
  'GET /notices': { allowed: signedIn },
  [`GET ${course}/grades`]: { allowed: members },
  [`PATCH ${course}/people/:memberId`]: memberChange,
  [`GET ${course}/people/:memberId/grades`]: { allowed: staff },
  [`GET ${course}/assignments`]: { allowed: members },
  [`POST ${course}/assignments`]: saveAssignment({ slug: 'list-reverse' }),
  [`PUT ${assignment}`]: saveAssignment({ slug: 'list-reverse' }),
  [`DELETE ${assignment}`]: deleteAssignment,
  [`PUT ${student}/extension`]: extension,
  [`PUT ${student}/overrides/:slug`]: override,
  [`DELETE ${student}/overrides/:slug`]: { allowed: staff },
};

export const expectations: Expectations = {
  ...pages,
  ...Object.fromEntries(Object.entries(api).map(([name, each]) => [name.replace(' ', ' /api/v1'), each])),
};
