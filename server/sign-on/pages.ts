import type { Response } from 'express';
import { z } from 'zod';
import { isConfirmed } from '../accounts/addresses.ts';
import { currentPasswordField, nextPathField } from '../accounts/fields.ts';
import { mailAccountLink, spendLetter } from '../accounts/letters.ts';
import { spendAttempt } from '../accounts/sign-in.ts';
import {
  callbackPath,
  findPlatformName,
  forgetSignOut,
  hasSignedOut,
  isJoined,
} from '../accounts/sign-ons.ts';
import { showAccount } from '../accounts/account-pages.ts';
import { signIn } from '../base/http/identity.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { page, publicPage, type Context, type Route } from '../base/http/route.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import { siteUrl } from '../base/site-settings.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { coursePath } from '../membership/address.ts';
import { claimOwnPlaces } from '../people/claim-by-address.ts';
import { findInvitation } from '../people/invitations.ts';
import { takeAttempt, type Attempt } from './attempt.ts';
import { enter, mayDisown, type Arrival } from './enter.ts';
import { joinSignOn, partFromSignOn } from './join.ts';
import type { Person } from './person.ts';
import { comeBack, requireSignOn, setOff } from './trip.ts';

type Visit = Context<unknown, unknown, unknown, User | undefined>;

const nextFields = z.object({ next: nextPathField });
const flag = z.unknown().optional().transform(Boolean);

/** So that a refusal's page can offer another try at the same. */
function keepNext(response: Response, next: string): void {
  response.locals.nextQuery = new URLSearchParams({ next }).toString();
}

function showRefusal({ services, user, response }: Visit): void {
  requireSignOn(services);
  response.render('pages/sign-on/refused', {
    title: user ? 'Nothing was changed' : 'You are not signed in',
    pageClass: 'narrow',
    message: response.locals.error as string,
    error: undefined,
    isAboutAccount: response.statusCode === 403,
  });
}

/** The policy's form-action stops a form's redirect to another site, and a provider may redirect to yet others. */
function leaveAfterForm(response: Response, url: string): void {
  response.set('Refresh', `0; url=${url}`);
  response.render('pages/sign-on/leaving', { title: 'One moment', pageClass: 'narrow', url });
}

async function showHolder(
  { services, request, response }: Visit,
  holder: Row.User,
  next: string,
): Promise<void> {
  const { store, settings } = services;
  const { passwords, mail } = settings;
  const { email, createdAt } = holder;
  const confirmed = isConfirmed(holder);
  const isTaken = await isJoined(store.read, settings, holder.id);
  const isInDoubt = await mayDisown(store.read, settings, holder);
  const mails = !passwords && mail !== undefined && !isInDoubt;
  if (mails) await spendLetter(services, email, request.ip ?? '');
  response.status(409).render('pages/sign-on/address-in-use', {
    title: isInDoubt ? 'Is this your account?' : 'Your address has an account',
    pageClass: 'narrow',
    holder: { email, createdAt, confirmed, hasPassword: passwords && holder.passwordHash !== null },
    platform: await findPlatformName(store.read, holder.id),
    mayDisown: isInDoubt,
    isTaken,
    isMailed: mails && (await mailAccountLink(services, email, 'join')),
    next,
  });
}

async function invitationAt(db: Reader, path: string): Promise<Arrival['invitation']> {
  const secret = /^\/invitations\/([0-9a-f]+)$/.exec(path)?.[1];
  const place = secret && (await findInvitation(db, secret));
  return place ? { ...place, secret } : undefined;
}

const listCodes = (courses: Row.Course[]): string =>
  `You are in ${new Intl.ListFormat('en-GB').format(courses.map(({ code }) => code))}.`;

/** The front page would swallow the notice, and a join link would offer a course that they are now in. */
function landingAfter(claimed: Row.Course[], next: string): string {
  const course = claimed.find(({ joinCode }) => next.toUpperCase() === `/JOIN/${joinCode}`);
  return course ? coursePath(course) : next === '/' ? '/home' : next;
}

async function finishEntering(visit: Visit, person: Person, { purpose, next }: Attempt): Promise<void> {
  const { services, response } = visit;
  const { store } = services;
  const invitation = await invitationAt(store.read, next);
  const outcome = await enter(services, person, { disowns: purpose === 'disown', invitation });
  if ('holder' in outcome) return showHolder(visit, outcome.holder, next);
  const { user } = outcome;
  const courses = await claimOwnPlaces(services, person.verifiedEmail);
  await signIn(store, response, user);
  forgetSignOut(response);
  // Its page would now say that it has been used.
  if (invitation && (await store.read.member.count({ where: { id: invitation.id, userId: user.id } })) > 0) {
    redirectWithNotice(response, coursePath(invitation.course), listCodes([invitation.course]));
  } else if (courses.length > 0)
    redirectWithNotice(response, landingAfter(courses, next), listCodes(courses));
  else response.redirect(303, next);
}

async function finishJoining({ services, response }: Visit, user: User, person: Person): Promise<void> {
  await joinSignOn(services, user, person);
  const courses = await claimOwnPlaces(services, person.verifiedEmail);
  const joined = `You can now sign in with ${requireSignOn(services).name}.`;
  redirectWithNotice(response, '/account', courses.length > 0 ? `${joined} ${listCodes(courses)}` : joined);
}

export const signOnPages: Route[] = [
  publicPage({
    method: 'get',
    path: '/sign-on',
    query: nextFields.extend({ again: flag, moved: flag }),
    async handle({ services, user, query: { next, again, moved }, request, response }) {
      requireSignOn(services);
      if (user) return response.redirect(303, next);
      keepNext(response, next);
      // The callback is on the public address, and would not get a cookie that was set under another name for this site.
      const site = new URL(await siteUrl(services.store.read, services.settings));
      if (request.hostname !== site.hostname && !moved) {
        const query = new URLSearchParams({ next, moved: 'true', ...(again && { again: 'true' }) });
        return response.redirect(303, `${site.origin}/sign-on?${query.toString()}`);
      }
      const asksAgain = again || hasSignedOut(request);
      response.redirect(303, await setOff(services, response, { purpose: 'enter', next }, asksAgain));
    },
    showAgain: (visit) => showRefusal(visit),
  }),
  publicPage({
    method: 'post',
    path: '/sign-on/own-account',
    body: nextFields,
    async handle({ services, body: { next }, response }) {
      keepNext(response, next);
      leaveAfterForm(response, await setOff(services, response, { purpose: 'disown', next }, false));
    },
    showAgain: (visit) => showRefusal(visit),
  }),
  publicPage({
    method: 'get',
    path: callbackPath,
    query: z.object({ state: z.string().catch('') }),
    async handle(visit) {
      const { services, user, query, request, response } = visit;
      requireSignOn(services);
      const attempt = takeAttempt(response, query.state);
      const next = attempt?.next ?? '/';
      keepNext(response, next);
      // Another tab was quicker, or they have pressed Back.
      if (user && attempt?.purpose !== 'join') return response.redirect(303, next);
      if (!attempt?.secrets || (attempt.purpose === 'join' && !user)) {
        throw new Refusal(
          400,
          'This sign-in has expired, or was begun in another browser. It also needs cookies to be allowed.',
        );
      }
      await spendAttempt(services, request.ip ?? '');
      const person = await comeBack(services, request.originalUrl, attempt.secrets);
      await (user ? finishJoining(visit, user, person) : finishEntering(visit, person, attempt));
    },
    showAgain: (visit) => showRefusal(visit),
  }),
  // Under /sign-on, where the cookies of earlier attempts are sent.
  page({
    method: 'post',
    path: '/sign-on/join',
    async handle({ services, response }) {
      leaveAfterForm(response, await setOff(services, response, { purpose: 'join', next: '/account' }, true));
    },
    showAgain: (visit) => showRefusal(visit),
  }),
  page({
    method: 'post',
    path: '/sign-on/part',
    body: z.object({ current: currentPasswordField }),
    async handle({ services, user, body, request, response }) {
      requireSignOn(services);
      await partFromSignOn(services, user, body.current, request.ip ?? '');
      redirectWithNotice(response, '/account', 'You now sign in with your password alone.');
    },
    showAgain: (context) => showAccount(context),
  }),
];
