import { z } from 'zod';
import { api, idField, type Route } from '../base/http/route.ts';
import { courseParams, seatFor } from '../membership/address.ts';
import { courseJson, courseSchema } from '../membership/json.ts';
import { requireSeat } from '../membership/seats.ts';
import { joinCourse } from '../people/join.ts';
import { createCourse, listCourses, readLog, setJoining, updateCourse } from './courses.ts';
import { copyFields, courseSettingsFields, joinFields, newCourseFields } from './fields.ts';
import { copyCourse, setArchived } from './next-term.ts';

const inCourse = { params: courseParams, answer: courseSchema };

export const courseApi: Route[] = [
  api({
    method: 'get',
    path: '/courses',
    summary: 'List your courses',
    answer: z.array(courseSchema),
    async handle({ services, user }) {
      return (await listCourses(services.store.read, user)).map(({ course, role }) =>
        courseJson(course, role),
      );
    },
  }),
  api({
    method: 'post',
    path: '/courses',
    summary: 'Create a course, as its instructor',
    status: 201,
    body: newCourseFields,
    answer: courseSchema,
    handle: async ({ services, user, body }) =>
      courseJson(await createCourse(services.store, user, body), 'instructor'),
  }),
  api({
    method: 'post',
    path: '/join',
    summary: 'Join a course by its code, as a student',
    body: joinFields,
    answer: courseSchema,
    async handle({ services, user, body }) {
      const { code } = await joinCourse(services, user, body.joinCode);
      const { course, role } = await requireSeat(services.store.read, user, code);
      return courseJson(course, role);
    },
  }),
  api({
    method: 'get',
    path: '/courses/:code',
    summary: 'Read a course',
    ...inCourse,
    async handle(context) {
      const { course, role } = await seatFor(context);
      return courseJson(course, role);
    },
  }),
  api({
    method: 'put',
    path: '/courses/:code',
    summary: "Set a course's title and time zone",
    ...inCourse,
    body: courseSettingsFields,
    async handle(context) {
      const seat = await seatFor(context);
      return courseJson(await updateCourse(context.services.store, seat, context.body), seat.role);
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/join-code',
    summary: 'Replace the join code, or switch joining off',
    ...inCourse,
    body: z.object({ open: z.boolean() }),
    async handle(context) {
      const seat = await seatFor(context);
      return courseJson(await setJoining(context.services.store, seat, context.body.open), seat.role);
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/archive',
    summary: 'Archive a course, which freezes it, or reopen it',
    ...inCourse,
    body: z.object({ archived: z.boolean() }),
    async handle(context) {
      const seat = await seatFor(context);
      return courseJson(await setArchived(context.services.store, seat, context.body.archived), seat.role);
    },
  }),
  api({
    method: 'post',
    path: '/courses/:code/copy',
    summary: "Copy a course's assignments to a new term, with shifted dates and no students",
    status: 201,
    ...inCourse,
    body: copyFields,
    handle: async (context) =>
      courseJson(
        await copyCourse(context.services.store, await seatFor(context), context.body),
        'instructor',
      ),
  }),
  api({
    method: 'get',
    path: '/courses/:code/log',
    summary: 'Read who changed what, newest first',
    params: courseParams,
    query: z.object({ before: idField.optional() }),
    answer: z.object({
      events: z.array(
        z.object({
          id: z.int(),
          actor: z.string(),
          action: z.string(),
          summary: z.string(),
          createdAt: z.date(),
        }),
      ),
      next: z.int().nullable().describe('The value of `before` that gives the next page.'),
    }),
    async handle(context) {
      return readLog(context.services.store.read, await seatFor(context), context.query.before);
    },
  }),
];
