import { z } from 'zod';
import { formText } from '../base/http/form-fields.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { idField, page, type Context, type Route } from '../base/http/route.ts';
import { siteUrl } from '../base/site-settings.ts';
import { formatCourseTime, timeZones } from '../calendar/course-time.ts';
import { listAssignments } from '../coursework/assignment.ts';
import { presentAssignment, presentWorking } from '../coursework/present.ts';
import { readOwnWorking } from '../coursework/working.ts';
import { courseParams, coursePath, seatFor, type CourseContext } from '../membership/address.ts';
import { renderCoursePage } from '../membership/course-page.ts';
import { requireSeat } from '../membership/seats.ts';
import { presentNotices } from '../notices/notices.ts';
import { findCourseToJoin, joinCourse } from '../people/join.ts';
import { createCourse, listCourses, mayCreateCourse, readLog } from './courses.ts';
import { joinFields, newCourseFields } from './fields.ts';

async function showCourses({ services: { store }, user, body, response }: Context): Promise<void> {
  const courses = [];
  for (const { course, role } of await listCourses(store.read, user)) {
    const own =
      role === 'student'
        ? await readOwnWorking(store.read, await requireSeat(store.read, user, course.code))
        : [];
    const due = own
      .filter(({ phase }) => phase === 'open' && !course.archivedAt)
      .map((working) => presentWorking(working, course));
    courses.push({ ...course, role, href: coursePath(course), due });
  }
  response.render('pages/courses/list', {
    title: 'Courses',
    courses: courses.sort((a, b) => Number(a.archivedAt !== null) - Number(b.archivedAt !== null)),
    notices: await presentNotices(store.read, user),
    mayCreate: mayCreateCourse(user),
    timeZones,
    scripts: ['courses'],
    form: body,
  });
}

async function showCourse(context: CourseContext): Promise<void> {
  const {
    services: { store, settings },
    response,
  } = context;
  const seat = await seatFor(context);
  const { course } = seat;
  const heading = { title: course.title, tab: 'Assignments' } as const;
  if (seat.role === 'student') {
    const assignments = (await readOwnWorking(store.read, seat)).map((working) =>
      presentWorking(working, course),
    );
    return renderCoursePage(response, seat, 'student-home', {
      ...heading,
      assignments,
      notices: await presentNotices(store.read, seat.user, { courseId: course.id }),
    });
  }
  const students = { courseId: course.id, role: 'student', removedAt: null };
  renderCoursePage(response, seat, 'home', {
    ...heading,
    assignments: (await listAssignments(store.read, course)).map((assignment) =>
      presentAssignment(assignment, course),
    ),
    notices: await presentNotices(store.read, seat.user, { courseId: course.id }),
    students: await store.read.member.count({ where: students }),
    unclaimed: await store.read.member.count({ where: { ...students, userId: null } }),
    joinLink: course.joinCode && `${await siteUrl(store.read, settings)}/join/${course.joinCode}`,
  });
}

export const coursePages: Route[] = [
  page({ method: 'get', path: '/courses', handle: showCourses }),
  page({
    method: 'post',
    path: '/courses',
    body: newCourseFields.extend({ title: z.preprocess(formText, newCourseFields.shape.title).optional() }),
    async handle({ services, user, body, response }) {
      const course = await createCourse(services.store, user, body);
      redirectWithNotice(response, coursePath(course), `${course.code} is ready. Add your students next.`);
    },
    showAgain: showCourses,
  }),
  page({
    method: 'get',
    path: '/join/:joinCode',
    params: joinFields,
    async handle({ services, user, params, response }) {
      const course = await findCourseToJoin(services, user, params.joinCode);
      response.render('pages/courses/join', { title: `Join ${course.code}`, pageClass: 'narrow', course });
    },
  }),
  page({
    method: 'post',
    path: '/join',
    body: joinFields,
    async handle({ services, user, body, response }) {
      const course = await joinCourse(services, user, body.joinCode);
      redirectWithNotice(response, coursePath(course), `You are in ${course.code}.`);
    },
    showAgain: showCourses,
  }),
  page({ method: 'get', path: '/courses/:code', params: courseParams, handle: showCourse }),
  page({
    method: 'get',
    path: '/courses/:code/log',
    params: courseParams,
    query: z.object({ before: idField.optional() }),
    async handle(context) {
      const seat = await seatFor(context);
      const { events, next } = await readLog(context.services.store.read, seat, context.query.before);
      renderCoursePage(context.response, seat, 'log', {
        title: 'Log',
        tab: 'Log',
        events: events.map((event) => ({
          ...event,
          when: formatCourseTime(event.createdAt, seat.course.timeZone),
        })),
        next,
      });
    },
  }),
];
