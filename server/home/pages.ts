import { page, publicPage, type Route } from '../base/http/route.ts';
import type { User } from '../base/identity/user.ts';
import type { Reader } from '../base/store/store.ts';
import { mayCreateCourse } from '../courses/courses.ts';
import type { CourseRole } from '../membership/roles.ts';
import type { Seat } from '../membership/seats.ts';
import { presentNotices } from '../notices/notices.ts';
import { presentDue } from './due.ts';
import { presentTaught } from './next-step.ts';

/** The running courses in which the user has a place. An administrator's right to the others is no business of Home's. */
async function listPlaces(db: Reader, user: User): Promise<Seat[]> {
  const places = await db.member.findMany({
    where: { userId: user.id, removedAt: null, course: { archivedAt: null } },
    include: { course: true },
    orderBy: { courseId: 'desc' },
  });
  return places.map(({ course, ...member }) => ({ course, user, member, role: member.role as CourseRole }));
}

export const homePages: Route[] = [
  publicPage({
    method: 'get',
    path: '/',
    async handle({ services, user, response }) {
      if (!user) return response.redirect(303, '/sign-in');
      const onlyPractises =
        !mayCreateCourse(user) && (await listPlaces(services.store.read, user)).length === 0;
      response.redirect(303, onlyPractises ? '/exercises' : '/home');
    },
  }),
  page({
    method: 'get',
    path: '/home',
    async handle({ services, user, response }) {
      const db = services.store.read;
      const seats = await listPlaces(db, user);
      const studied = seats.filter(({ role }) => role === 'student');
      const taught = [];
      for (const seat of seats) if (seat.role !== 'student') taught.push(await presentTaught(db, seat));
      response.render('pages/home', {
        title: 'Home',
        notices: await presentNotices(db, user),
        due: studied.length > 0 && (await presentDue(db, studied)),
        taught,
        hasNoCourse: seats.length === 0,
        mayCreate: mayCreateCourse(user),
      });
    },
  }),
];
