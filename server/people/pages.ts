import { z } from 'zod';
import { passwordLinkDays } from '../accounts/password-links.ts';
import { sendTable } from '../base/http/download.ts';
import { switchField } from '../base/http/form-fields.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { page, type Context, type Route } from '../base/http/route.ts';
import { Refusal } from '../base/refusal.ts';
import { presentWorking } from '../coursework/present.ts';
import { readMemberWorking } from '../coursework/working.ts';
import {
  courseParams,
  coursePath,
  memberParams,
  seatFor,
  type CourseContext,
} from '../membership/address.ts';
import { pagerFor, renderCoursePage } from '../membership/course-page.ts';
import { findMembers, sortMembers } from '../membership/find-members.ts';
import { courseRoles } from '../membership/roles.ts';
import { invitationDays } from './invitation-rights.ts';
import { invitationTable, inviteEveryone, inviteMember } from './invitations.ts';
import { describeMailing, listUnmailed, mailInvitations } from './mail-invitations.ts';
import {
  addMember,
  changeMember,
  countUnlisted,
  listMembers,
  memberChangeFields,
  newMemberFields,
} from './members.ts';
import { issuePasswordLink } from './password-link.ts';

const peopleQuery = z.object({
  q: z.string().max(200).default(''),
  page: z.coerce.number().int().min(1).default(1),
});
const pageSize = 200;

async function showPeople(context: Context<{ code: string }, z.output<typeof peopleQuery>>): Promise<void> {
  const { services, query, body, response } = context;
  const seat = await seatFor(context);
  const everyone = await listMembers(services.store.read, seat);
  const waiting = everyone.filter(({ userId, removedAt }) => userId === null && !removedAt);
  const found = sortMembers(findMembers(everyone, query.q)).sort(
    (a, b) => Number(a.role === 'student') - Number(b.role === 'student'),
  );
  renderCoursePage(response, seat, 'people', {
    title: 'People',
    tab: 'People',
    q: query.q,
    members: found.slice((query.page - 1) * pageSize, query.page * pageSize),
    pager: pagerFor(query.page, Math.ceil(found.length / pageSize), { q: query.q }),
    unclaimed: waiting.length,
    unmailed: (await listUnmailed(services.store.read, seat.course)).length,
    unlisted: await countUnlisted(services.store.read, seat.course),
    canMail: services.settings.mail !== undefined,
    invitationDays,
    roles: courseRoles,
    form: body,
  });
}

async function showMember(context: CourseContext<typeof memberParams>, links: object = {}): Promise<void> {
  const db = context.services.store.read;
  const seat = await seatFor(context);
  const { course } = seat;
  const { member, working: grades } = await readMemberWorking(db, seat, context.params.memberId);
  renderCoursePage(context.response, seat, 'member', {
    title: member.name,
    tab: 'People',
    member,
    account:
      member.userId && (await db.user.findUnique({ where: { id: member.userId }, select: { email: true } })),
    grades: grades.map((working) => presentWorking(working, course)),
    roles: courseRoles,
    invitationDays,
    passwordLinkDays,
    ...links,
  });
}

const onMember = {
  params: memberParams,
  showAgain: (context: CourseContext<typeof memberParams>) => showMember(context),
};

export const peoplePages: Route[] = [
  page({
    method: 'get',
    path: '/courses/:code/people',
    params: courseParams,
    query: peopleQuery,
    handle: showPeople,
  }),
  page({
    method: 'post',
    path: '/courses/:code/people',
    params: courseParams,
    query: peopleQuery,
    body: newMemberFields,
    async handle(context) {
      const seat = await seatFor(context);
      const { id, name, userId } = await addMember(context.services, seat, context.body);
      const notice = `${name} has a place. ${userId ? 'Their sign-on has claimed it' : 'Give them an invitation link to claim it'}.`;
      redirectWithNotice(context.response, `${coursePath(seat.course)}/people/${id}`, notice);
    },
    showAgain: showPeople,
  }),
  page({
    method: 'get',
    path: '/courses/:code/people/:memberId',
    params: memberParams,
    handle: (context) => showMember(context),
  }),
  page({
    method: 'post',
    path: '/courses/:code/people/:memberId',
    ...onMember,
    body: memberChangeFields.extend({
      removed: switchField.optional(),
      claimed: switchField.pipe(z.literal(false)).optional(),
    }),
    async handle(context) {
      const { services, user, params, body, response } = context;
      const seat = await seatFor(context);
      const member = await changeMember(services, seat, params.memberId, body);
      // Someone who has just stepped down may have no right to this page any more.
      const path =
        seat.member?.id === member.id && user.role !== 'admin'
          ? '/courses'
          : `${coursePath(seat.course)}/people/${member.id}`;
      redirectWithNotice(response, path, 'The change is saved.');
    },
  }),
  // A link is shown in the answer to its form, since it is stored nowhere that a redirect could read it from.
  page({
    method: 'post',
    path: '/courses/:code/people/:memberId/invitation',
    ...onMember,
    async handle(context) {
      const { link } = await inviteMember(context.services, await seatFor(context), context.params.memberId);
      await showMember(context, { invitationLink: link });
    },
  }),
  page({
    method: 'post',
    path: '/courses/:code/people/:memberId/password-link',
    ...onMember,
    async handle(context) {
      const seat = await seatFor(context);
      await showMember(context, {
        passwordLink: await issuePasswordLink(context.services, seat, context.params.memberId),
      });
    },
  }),
  page({
    method: 'post',
    path: '/courses/:code/invitations',
    params: courseParams,
    async handle(context) {
      const seat = await seatFor(context);
      const invitations = await inviteEveryone(context.services, seat);
      sendTable(context.response, `${seat.course.code}-invitations`, invitationTable(invitations));
    },
  }),
  page({
    method: 'post',
    path: '/courses/:code/invitations/mail',
    params: courseParams,
    query: peopleQuery,
    async handle(context) {
      const seat = await seatFor(context);
      const report = await mailInvitations(context.services, seat);
      if (report.failure || report.refused.length > 0) throw new Refusal(424, describeMailing(report));
      redirectWithNotice(context.response, `${coursePath(seat.course)}/people`, describeMailing(report));
    },
    showAgain: (context) => showPeople({ ...context, body: undefined }),
  }),
];
