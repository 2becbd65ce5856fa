import { addCourse, hoursFromNow, secretOf } from '../../support/course.ts';
import type { TestServer } from '../../support/server.ts';

export const privateCode = 'const onlyTheStudentAndStaffMaySeeThis = 1;';

/** A course with a private exercise, an assignment that sets it, and one student's graded submission. */
export async function buildWorld(server: TestServer) {
  const course = await addCourse(server);
  const student = await course.enrol();
  const slug = await course.addPrivateExercise();
  const assignment = await course.assign({ exercises: [{ slug }], dueAt: hoursFromNow(24), maxAttempts: 9 });
  const submission = await student.grade(slug, privateCode);
  const place = await course.call('POST', '/people', {
    name: 'Unclaimed Sample',
    email: 'unclaimed@example.edu',
  });
  const { link } = await course.call('POST', `/people/${place.id}/invitation`);
  return {
    server,
    course,
    placeId: place.id as number,
    invitationSecret: secretOf(link),
    /** In the order in which they try a route. The last two show that a refused request was well formed. */
    visitors: {
      stranger: server.stranger(),
      student,
      classmate: await course.enrol(),
      assistant: await course.enrol('assistant'),
      outsider: (await addCourse(server)).instructor,
      instructor: course.instructor,
      admin: await server.addUser({ role: 'admin' }),
    },
    /** What fills a path, unless an expectation says otherwise. */
    params: {
      code: course.code,
      slug,
      id: submission.id,
      assignmentId: assignment.id,
      memberId: student.memberId,
      userId: student.user.id,
    },
  };
}

export type World = Awaited<ReturnType<typeof buildWorld>>;
