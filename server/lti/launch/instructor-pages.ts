// An instructor's forms between a launch and its goal. Each holds the launch's ticket, since a frame may have no cookies.
import type { Response } from 'express';
import { z } from 'zod';
import { assignmentForm, blankForm, exerciseChoices, sectionChoices } from '../../assignments/form.ts';
import { listAssignable } from '../../assignments/items.ts';
import { presentPreview } from '../../assignments/preview-page.ts';
import { saveAssignment } from '../../assignments/save.ts';
import { listSections } from '../../assignments/section-times.ts';
import { typedForm } from '../../base/http/body.ts';
import { asRefusal, setRefusalStatus } from '../../base/http/errors.ts';
import { isFromElsewhere } from '../../base/http/identity.ts';
import { idField, type TypedForm } from '../../base/http/route.ts';
import { liftDirective } from '../../base/http/security-headers.ts';
import { validate } from '../../base/http/validate.ts';
import type { User } from '../../base/identity/user.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Services } from '../../base/services.ts';
import { feedbackNames } from '../../coursework/describe.ts';
import { requireRole, type Seat } from '../../membership/seats.ts';
import { renderPartial } from '../../presentation/partial.ts';
import { findAccount, findConnection, makeAccount } from './account.ts';
import { connectCourse, connectFields, shiftField } from './connect.ts';
import { copyLinked } from './copies.ts';
import { answerWithLink } from './deep-link.ts';
import { enrol } from './enrol.ts';
import { renderFramed, type FramedContext } from './framed-page.ts';
import { showChoosing, showConnecting, showCopying } from './steps.ts';
import { askingPath, endLaunch, entryPath, remember, requireLaunch, type Launch } from './tickets.ts';

interface Step {
  services: Services;
  response: Response;
  launch: Launch;
  form: TypedForm;
}

const outOfTurn = (): Refusal =>
  new Refusal(403, 'This form does not belong to your launch. Open the link in your course again.');

/** Shows the form again, with the reason, if what it asks for is refused. */
async function attempt<T>(
  { response }: Step,
  work: () => Promise<T>,
  { next, showAgain }: { next: (done: T) => Promise<void>; showAgain: () => Promise<void> },
): Promise<void> {
  let done: T;
  try {
    done = await work();
  } catch (error) {
    const refusal = asRefusal(error);
    if (!refusal) throw error;
    setRefusalStatus(response, refusal);
    response.locals.error = refusal.message;
    return showAgain();
  }
  await next(done);
}

async function accountOf({ services, launch }: Step): Promise<User> {
  const { account } = await findAccount(services.store.read, launch);
  if (!account) throw outOfTurn();
  return account;
}

async function seatOf(at: Step): Promise<Seat> {
  const connection = await findConnection(at.services.store.read, at.launch);
  if (!connection) throw outOfTurn();
  return requireRole(await enrol(at.services, at.launch, connection, await accountOf(at)), 'instructor');
}

async function goOn({ services, response, launch }: Step): Promise<void> {
  if (launch.choosing) await showChoosing(services, response, launch);
  else response.redirect(303, entryPath(launch));
}

async function showAssignmentForm(
  { services: { store }, response, launch }: Step,
  seat: Seat,
  form: TypedForm,
): Promise<void> {
  renderFramed(response, 'courses/assignment-form', {
    title: 'New assignment',
    ticket: launch.ticket,
    course: seat.course,
    form,
    topics: exerciseChoices(await listAssignable(store.read, seat), form),
    sections: sectionChoices(await listSections(store.read, seat.course), form),
    feedbackNames,
    scripts: ['picker'],
  });
}

async function returnToPlatform(
  { services, response, launch }: Step,
  seat: Seat,
  assignmentId: number,
): Promise<void> {
  if (!launch.choosing) throw outOfTurn();
  const answer = await answerWithLink(services, launch, seat, assignmentId);
  await endLaunch(services.store, launch);
  liftDirective(response, 'form-action');
  renderFramed(response, 'lti/return', {
    title: `Back to ${launch.platform.name}`,
    scripts: ['lti'],
    action: launch.choosing.returnUrl,
    answer,
  });
}

const steps = {
  async continue(at) {
    if (at.form.account === 'new') await makeAccount(at.services.store, at.launch);
    await goOn(at);
  },
  // Into a new window, where the session can be seen.
  join({ response, launch }) {
    if (!launch.isBound) throw outOfTurn();
    remember(response, launch.ticket);
    response.redirect(303, askingPath(launch));
  },
  async connect(at) {
    const { services, response, launch, form } = at;
    const user = await accountOf(at);
    await attempt(at, () => connectCourse(services.store, launch, user, validate(connectFields, form)), {
      next: () => goOn(at),
      showAgain: () => showConnecting(services.store.read, response, launch, user, form),
    });
  },
  async copy(at) {
    const { services, response, launch, form } = at;
    const { linkKey } = launch;
    if (!linkKey) throw outOfTurn();
    const seat = await seatOf(at);
    await attempt(at, () => copyLinked(services.store, seat, linkKey, validate(shiftField, form.shiftDays)), {
      next: () => goOn(at),
      showAgain: () => showCopying(services.store.read, response, launch, seat),
    });
  },
  async choose(at) {
    const { assignmentId } = validate(z.object({ assignmentId: idField.optional() }), at.form);
    const seat = await seatOf(at);
    await (assignmentId ? returnToPlatform(at, seat, assignmentId) : showAssignmentForm(at, seat, blankForm));
  },
  async preview(at) {
    const preview = await presentPreview(at.services, await seatOf(at), at.form.slug);
    at.response.json({ html: await renderPartial(at.response, 'courses/preview', preview) });
  },
  async assignments(at) {
    if (!at.launch.choosing) throw outOfTurn();
    const seat = await seatOf(at);
    await attempt(at, () => saveAssignment(at.services, seat, validate(assignmentForm, at.form)), {
      next: ({ id }) => returnToPlatform(at, seat, id),
      showAgain: () => showAssignmentForm(at, seat, at.form),
    });
  },
} satisfies Record<string, (at: Step) => Promise<void> | void>;

export async function takeStep(
  name: keyof typeof steps,
  { services, request, response }: FramedContext,
): Promise<void> {
  const form = typedForm(request);
  const launch = await requireLaunch(services.store.read, typeof form.ticket === 'string' ? form.ticket : '');
  // Another site could otherwise put a ticket of its own before this browser.
  if (isFromElsewhere(request) || launch.person.role !== 'instructor') throw outOfTurn();
  await steps[name]({ services, response, launch, form });
}
