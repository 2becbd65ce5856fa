// The end of a launch, in a window of its own: whose account it is, and then its assignment.
import { signIn, signOut } from '../../base/http/identity.ts';
import { redirectWithNotice } from '../../base/http/notice.ts';
import type { Context } from '../../base/http/route.ts';
import type { User } from '../../base/identity/user.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Reader } from '../../base/store/store.ts';
import { formatCourseTime } from '../../calendar/course-time.ts';
import { hasOpened, listAssignments, type Assignment } from '../../coursework/assignment.ts';
import { isSettled, readOwnWorking } from '../../coursework/working.ts';
import { coursePath } from '../../membership/address.ts';
import type { Seat } from '../../membership/seats.ts';
import { noteColumn } from '../grades/columns.ts';
import { shownName } from '../people/person.ts';
import { findAccount, findConnection, joinAccount, makeAccount, mayHaveAccount, mayJoin } from './account.ts';
import { enrol } from './enrol.ts';
import { requireAdmissible, showConnecting, showCopying } from './steps.ts';
import { askingPath, endLaunch, entryPath, forget, recall, requireLaunch, type Launch } from './tickets.ts';

type EntryContext = Context<{ handle: string }, unknown, unknown, User | undefined>;

async function launchIn({ services, params, request }: EntryContext): Promise<Launch> {
  const launch = await requireLaunch(services.store.read, recall(request, params.handle) ?? '');
  await requireAdmissible(services.store.read, launch);
  return launch;
}

async function askToSignIn({ services, response }: EntryContext, next: string): Promise<void> {
  await signOut(services.store, response);
  response.redirect(303, `/sign-in?next=${encodeURIComponent(next)}`);
}

export async function askWhose(context: EntryContext): Promise<void> {
  const { services, user, response } = context;
  const launch = await launchIn(context);
  const { account, holderId } = await findAccount(services.store.read, launch);
  response.render('pages/lti/whose-account', {
    title: 'Which account is yours?',
    pageClass: 'narrow',
    platform: launch.platform,
    name: shownName(launch.person),
    mayJoin: user && (await mayJoin(services.store.read, launch, user.id)),
    isHeld: holderId !== undefined,
    mayMake: !account && holderId === undefined,
  });
}

/** The first exercise that a student can still better. Staff get the assignment's page, and so does everybody once it has closed. */
async function landingPath(db: Reader, seat: Seat, assignment: Assignment): Promise<string> {
  const [working] = await readOwnWorking(db, seat, [assignment]);
  if (!working || working.phase === 'closed' || seat.course.archivedAt)
    return `${coursePath(seat.course)}/assignments/${assignment.id}`;
  const { exercises } = working;
  return (exercises.find((each) => !isSettled(each, working)) ?? exercises[0]!).workspace;
}

async function arrive(
  { services, user, response }: EntryContext,
  launch: Launch,
  account: User,
): Promise<void> {
  const { store } = services;
  const { linkKey, columnUrl } = launch;
  const connection = await findConnection(store.read, launch);
  if (!connection) return showConnecting(store.read, response, launch, account);
  const seat = await enrol(services, launch, connection, account);
  const { course, role } = seat;
  const assignment =
    linkKey && (await listAssignments(store.read, course)).find((each) => each.linkKey === linkKey);
  if (linkKey && !assignment) {
    if (role === 'instructor') return showCopying(store.read, response, launch, seat);
    throw new Refusal(
      409,
      `This link's assignment is not in ${course.code}. Ask your instructor to open the link.`,
    );
  }
  if (assignment && columnUrl) await noteColumn(store, course, assignment.id, columnUrl);

  await endLaunch(store, launch);
  forget(response, launch.ticket);
  if (user?.id !== account.id) await signIn(store, response, account);
  if (!assignment) return response.redirect(303, coursePath(course));
  if (role === 'student' && !hasOpened(assignment, course)) {
    const opens = formatCourseTime(assignment.opensAt, course.timeZone);
    return redirectWithNotice(response, coursePath(course), `That assignment opens on ${opens}.`);
  }
  response.redirect(303, await landingPath(store.read, seat, assignment));
}

export async function enter(context: EntryContext): Promise<void> {
  const { services, user, response } = context;
  const { store } = services;
  const launch = await launchIn(context);
  const { account, isAdministrator, holderId } = await findAccount(store.read, launch);
  if (isAdministrator && user?.id !== account?.id) return askToSignIn(context, entryPath(launch));
  if (!account && (holderId || (await mayHaveAccount(store.read, launch, user)))) return askWhose(context);
  if (!launch.choosing) return arrive(context, launch, account ?? (await makeAccount(store, launch)));
  response.render('pages/lti/joined', {
    title: 'Your account is ready',
    pageClass: 'narrow',
    platform: launch.platform,
  });
}

export async function chooseAccount(context: EntryContext, choice: 'new' | 'this' | 'other'): Promise<void> {
  const { services, user, response } = context;
  const launch = await launchIn(context);
  if (choice === 'new') await makeAccount(services.store, launch);
  else if (choice === 'this' && user) await joinAccount(services.store, launch, user);
  else return askToSignIn(context, askingPath(launch));
  response.redirect(303, entryPath(launch));
}
