import { z } from 'zod';
import { api, type Route } from '../base/http/route.ts';
import { courseParams, invitationParams, memberParams, seatFor } from '../membership/address.ts';
import { courseJson, courseSchema, memberJson, memberSchema } from '../membership/json.ts';
import { requireSeat } from '../membership/seats.ts';
import { acceptInvitation, inviteEveryone, inviteMember } from './invitations.ts';
import { mailInvitations } from './mail-invitations.ts';
import { addMember, changeMember, listMembers, memberChangeFields, newMemberFields } from './members.ts';
import { issuePasswordLink } from './password-link.ts';

const linkSchema = z.object({ link: z.string().describe('It works once.') });

export const peopleApi: Route[] = [
  api({
    method: 'get',
    path: '/courses/:code/people',
    summary: "List a course's students and staff",
    params: courseParams,
    answer: z.array(memberSchema),
    async handle(context) {
      return (await listMembers(context.services.store.read, await seatFor(context))).map(memberJson);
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
      return memberJson(await addMember(context.services, await seatFor(context), context.body));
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
      const seat = await seatFor(context);
      return memberJson(await changeMember(context.services, seat, context.params.memberId, context.body));
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/people/:memberId/invitation',
    summary: "Make an invitation link, which replaces the place's earlier ones",
    params: memberParams,
    answer: linkSchema,
    async handle(context) {
      const { link } = await inviteMember(context.services, await seatFor(context), context.params.memberId);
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
      const seat = await seatFor(context);
      return { link: await issuePasswordLink(context.services, seat, context.params.memberId) };
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/invitations',
    summary: 'Make an invitation link for every unclaimed place',
    params: courseParams,
    answer: z.array(linkSchema.extend({ member: memberSchema })),
    async handle(context) {
      const invitations = await inviteEveryone(context.services, await seatFor(context));
      return invitations.map(({ member, link }) => ({ member: memberJson(member), link }));
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/invitations/mail',
    summary: 'Mail an invitation to each unclaimed place that has no mailed one that works',
    params: courseParams,
    answer: z.object({
      sent: z.int(),
      refused: z.array(z.string()),
      left: z.int().describe('Not yet sent. Ask again to carry on.'),
      failure: z.string().nullable(),
    }),
    handle: async (context) => mailInvitations(context.services, await seatFor(context)),
  }),
  api({
    method: 'post',
    path: '/invitations/:secret',
    summary: 'Claim a place with the end of its invitation link',
    params: invitationParams,
    answer: courseSchema,
    async handle({ services, user, params }) {
      const { code } = await acceptInvitation(services, user, params.secret);
      const { course, role } = await requireSeat(services.store.read, user, code);
      return courseJson(course, role);
    },
  }),
];
