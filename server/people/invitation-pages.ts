import { newAccountFields } from '../accounts/fields.ts';
import { mailConfirmation } from '../accounts/letters.ts';
import { signIn } from '../base/http/identity.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { page, publicPage, type Context, type Route } from '../base/http/route.ts';
import type { User } from '../base/identity/user.ts';
import { coursePath, invitationParams } from '../membership/address.ts';
import {
  acceptInvitation,
  acceptWithNewAccount,
  findUnconfirmedHolder,
  requireInvitation,
} from './invitations.ts';

async function showInvitation({
  services,
  params,
  body,
  response,
}: Context<{ secret: string }, unknown, unknown, User | undefined>): Promise<void> {
  const place = await requireInvitation(services.store.read, params.secret);
  const { course, name, email, role } = place;
  response.render('pages/courses/invitation', {
    title: `Join ${course.code}`,
    pageClass: 'narrow',
    course,
    place: { name, email, role },
    isRegistered: (await findUnconfirmedHolder(services.store.read, place)) !== undefined,
    path: `/invitations/${params.secret}`,
    nextQuery: `next=/invitations/${params.secret}`,
    form: body ?? { name, email },
  });
}

// Only a POST uses the link up, since mail scanners follow links.
export const invitationPages: Route[] = [
  publicPage({
    method: 'get',
    path: '/invitations/:secret',
    params: invitationParams,
    handle: showInvitation,
  }),
  page({
    method: 'post',
    path: '/invitations/:secret',
    params: invitationParams,
    async handle({ services, user, params, response }) {
      const course = await acceptInvitation(services, user, params.secret);
      redirectWithNotice(response, coursePath(course), `You are in ${course.code}.`);
    },
    showAgain: showInvitation,
  }),
  publicPage({
    method: 'post',
    path: '/invitations/:secret/account',
    params: invitationParams,
    body: newAccountFields,
    async handle({ services, params, body, response }) {
      const { course, user } = await acceptWithNewAccount(services, body, params.secret);
      await signIn(services.store, response, user);
      redirectWithNotice(response, coursePath(course), `You are in ${course.code}.`);
      await mailConfirmation(services, user);
    },
    showAgain: showInvitation,
  }),
];
