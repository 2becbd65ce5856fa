import { z } from 'zod';
import { InputError } from '../../../grader/shared/input-error.ts';
import { api, type Route } from '../../http/route.ts';
import { courseParams, invitationParams, memberParams, seatFor } from '../address.ts';
import { requireSeat } from '../membership.ts';
import { acceptInvitation, inviteEveryone, inviteMember } from '../people/invitations.ts';
import { mailInvitations } from '../people/mail-invitations.ts';
import {
  addMember,
  changeMember,
  listMembers,
  memberChangeFields,
  newMemberFields,
} from '../people/members.ts';
import { issuePasswordLink } from '../people/password-link.ts';
import { importRoster } from '../roster/import-roster.ts';
import { tableLimits } from '../tables/table.ts';
import { courseJson, courseSchema, importSchema, linkSchema, memberJson, memberSchema } from './schemas.ts';

export const peopleApi: Route[] = [
  api({
    method: 'get',
    path: '/courses/:code/people',
    summary: "List a course's students and staff",
    params: courseParams,
    answer: z.array(memberSchema),
    async handle(context) {
      const { course } = await seatFor(context, 'assistant');
      return (await listMembers(context.services.store.read, course)).map(memberJson);
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/people',
    summary: 'Add a place, to be claimed by invitation',
    status: 201,
    params: courseParams,
    body: newMemberFields,
    answer: memberSchema,
    async handle(context) {
      return memberJson(
        await addMember(context.services.store, await seatFor(context, 'instructor'), context.body),
      );
    },
  }),
  api({
    method: 'patch',
    path: '/courses/:code/people/:memberId',
    summary: "Change a member's role, remove them, or free their place",
    params: memberParams,
    body: memberChangeFields,
    answer: memberSchema,
    async handle(context) {
      const seat = await seatFor(context, 'instructor');
      return memberJson(
        await changeMember(context.services.store, seat, context.params.memberId, context.body),
      );
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/people/:memberId/invitation',
    summary: "Make an invitation link, which replaces the place's earlier ones",
    params: memberParams,
    answer: linkSchema,
    async handle(context) {
      const { link } = await inviteMember(
        context.services,
        await seatFor(context, 'instructor'),
        context.params.memberId,
      );
      return { link };
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/people/:memberId/password-link',
    summary: 'Make a link that sets the password of an account that you outrank in all its courses',
    params: memberParams,
    answer: linkSchema,
    async handle(context) {
      const seat = await seatFor(context, 'instructor');
      return { link: await issuePasswordLink(context.services, seat, context.params.memberId) };
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/roster',
    summary: 'Import a roster, sent as a file or as text',
    params: courseParams,
    query: z.strictObject({ dryRun: z.stringbool().default(false) }),
    body: z.strictObject({ text: z.string().optional() }),
    upload: true,
    maxBytes: tableLimits.fileBytes,
    answer: importSchema,
    async handle(context) {
      const { services, file, body, query } = context;
      const seat = await seatFor(context, 'instructor');
      if (!file && body.text === undefined)
        throw new InputError('Send the roster as a file, or as "text" in JSON.');
      return importRoster(services.store, seat, file?.bytes ?? Buffer.from(body.text ?? ''), query);
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/invitations',
    summary: 'Make an invitation link for every unclaimed place',
    params: courseParams,
    answer: z.array(linkSchema.extend({ member: memberSchema })),
    async handle(context) {
      const invitations = await inviteEveryone(context.services, await seatFor(context, 'instructor'));
      return invitations.map(({ member, link }) => ({ member: memberJson(member), link }));
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/invitations/mail',
    summary: 'Mail an invitation to each unclaimed place that has not had one',
    params: courseParams,
    answer: z.object({
      sent: z.int(),
      refused: z.array(z.string()),
      left: z.int().describe('Not yet sent. Ask again to carry on.'),
      failure: z.string().nullable(),
    }),
    handle: async (context) => mailInvitations(context.services, await seatFor(context, 'instructor')),
  }),
  api({
    method: 'post',
    path: '/invitations/:secret',
    summary: 'Claim a place with the end of its invitation link',
    params: invitationParams,
    answer: courseSchema,
    async handle({ services: { store }, user, params }) {
      const { code } = await acceptInvitation(store, user, params.secret);
      const { course, role } = await requireSeat(store.read, user, code, 'student');
      return courseJson(course, role);
    },
  }),
];
