import { z } from 'zod';
import { seenBy } from '../base/http/body.ts';
import { formNumber, formText, switchField } from '../base/http/form-fields.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { page, type Route, type TypedForm } from '../base/http/route.ts';
import { timeZones } from '../calendar/course-time.ts';
import { courseParams, coursePath, seatFor, type CourseContext } from '../membership/address.ts';
import { renderCoursePage } from '../membership/course-page.ts';
import { mayCreateCourse, setJoining, settingsFingerprint, updateCourse } from './courses.ts';
import { copyFields, courseSettingsFields } from './fields.ts';
import { copyCourse, setArchived } from './next-term.ts';

/** `typed` is a form that was refused, to be shown as it was sent. */
async function showSettings(
  context: CourseContext,
  typed: { form?: TypedForm; copy?: TypedForm } = {},
): Promise<void> {
  const seat = await seatFor(context, 'instructor');
  const { course } = seat;
  renderCoursePage(context.response, seat, 'settings', {
    title: 'Settings',
    tab: 'Settings',
    form: { ...course, seen: settingsFingerprint(course) },
    copy: { title: course.title, shiftDays: 364 },
    mayCopy: mayCreateCourse(seat.user),
    timeZones,
    ...typed,
  });
}

export const settingsPages: Route[] = [
  page({
    method: 'get',
    path: '/courses/:code/settings',
    params: courseParams,
    handle: (context) => showSettings(context),
  }),
  page({
    method: 'post',
    path: '/courses/:code/settings',
    params: courseParams,
    body: courseSettingsFields,
    async handle(context) {
      const course = await updateCourse(
        context.services.store,
        await seatFor(context),
        context.body,
        seenBy(context.request),
      );
      redirectWithNotice(context.response, `${coursePath(course)}/settings`, 'The settings are saved.');
    },
    showAgain: (context) => showSettings(context, { form: context.body }),
  }),
  page({
    method: 'post',
    path: '/courses/:code/join-code',
    params: courseParams,
    body: z.object({ open: switchField }),
    async handle(context) {
      const course = await setJoining(context.services.store, await seatFor(context), context.body.open);
      const notice = course.joinCode ? `The join code is now ${course.joinCode}.` : 'Joining by code is off.';
      redirectWithNotice(context.response, `${coursePath(course)}/settings`, notice);
    },
  }),

  page({
    method: 'post',
    path: '/courses/:code/archive',
    params: courseParams,
    body: z.object({ archived: switchField }),
    async handle(context) {
      const course = await setArchived(context.services.store, await seatFor(context), context.body.archived);
      redirectWithNotice(
        context.response,
        `${coursePath(course)}/settings`,
        `${course.code} is ${course.archivedAt ? 'archived' : 'open again'}.`,
      );
    },
  }),
  page({
    method: 'post',
    path: '/courses/:code/copy',
    params: courseParams,
    body: z.preprocess(
      (form: TypedForm) => ({
        code: form.code,
        title: formText(form.title),
        shiftDays: formNumber(form.shiftDays),
      }),
      copyFields,
    ),
    async handle(context) {
      const course = await copyCourse(context.services.store, await seatFor(context), context.body);
      redirectWithNotice(
        context.response,
        coursePath(course),
        `${course.code} is ready. Check its dates, then add your students.`,
      );
    },
    showAgain: (context) => showSettings(context, { copy: context.body }),
  }),
];
