import { z } from 'zod';
import { seenBy } from '../base/http/body.ts';
import { formNumber, formText } from '../base/http/form-fields.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { page, type Route, type TypedForm } from '../base/http/route.ts';
import { notFound } from '../base/refusal.ts';
import { courseTimeField, formatCourseTime } from '../calendar/course-time.ts';
import { countComments } from '../comments/discussion.ts';
import { listAssignments, requireAssignment } from '../coursework/assignment.ts';
import { presentAssignment, presentWorking } from '../coursework/present.ts';
import { readMemberWorking } from '../coursework/working.ts';
import {
  courseParams,
  coursePath,
  overrideParams,
  seatFor,
  studentParams,
  type CourseContext,
} from '../membership/address.ts';
import { renderCoursePage } from '../membership/course-page.ts';
import type { Seat } from '../membership/seats.ts';
import { countUnlisted } from '../people/members.ts';
import { listUncounted } from './counting.ts';
import { extensionFingerprint, overrideFingerprint, setExtension, setOverride } from './exceptions.ts';
import { extensionFields, overrideForm } from './fields.ts';
import { gradebookQuery, readGradebook } from './gradebook.ts';
import { presentGradebook } from './table.ts';

type StudentContext = CourseContext<typeof studentParams>;

/** `typed` is a form that was refused, to be shown as it was sent. */
async function showStudent(
  context: StudentContext,
  typed: { extension?: TypedForm; override?: TypedForm } = {},
): Promise<void> {
  const db = context.services.store.read;
  const seat = await seatFor(context);
  const { course } = seat;
  const assignment = await requireAssignment(db, course, context.params.assignmentId);
  const {
    member: student,
    working: [working],
  } = await readMemberWorking(db, seat, context.params.memberId, [assignment]);
  if (!working) throw notFound('student');
  const { dueAt, extraAttempts } = working.extension ?? {};
  const practice = await listUncounted(db, seat, context.params);
  renderCoursePage(context.response, seat, 'working', {
    title: `${student.name}: ${assignment.title}`,
    tab: 'Gradebook',
    student,
    path: studentPath(seat, context),
    assignment: presentAssignment(assignment, course),
    working: presentWorking(working, course),
    commentCounts: await countComments(db, assignment.id, student),
    extension: typed.extension ?? {
      dueAt: dueAt && courseTimeField(new Date(dueAt), course.timeZone),
      extraAttempts,
      seen: extensionFingerprint(working.extension),
    },
    exceptions: Object.fromEntries(
      working.exercises.map(({ slug, override }) => {
        const isTyped = typed.override?.slug === slug;
        const uncounted = practice
          .filter(({ exercise }) => exercise === slug)
          .map(({ id, storedAt }) => ({ id, stored: formatCourseTime(storedAt, course.timeZone) }));
        return [
          slug,
          {
            isTyped,
            values: isTyped ? typed.override : { ...override, seen: overrideFingerprint(override) },
            uncounted,
          },
        ];
      }),
    ),
  });
}

function studentPath({ course }: Seat, { params }: StudentContext): string {
  return `${coursePath(course)}/assignments/${params.assignmentId}/students/${params.memberId}`;
}

const student = '/courses/:code/assignments/:assignmentId/students/:memberId';

export const gradebookPages: Route[] = [
  page({
    method: 'get',
    path: '/courses/:code/gradebook',
    params: courseParams,
    query: gradebookQuery.extend({
      assignment: z.preprocess(formText, gradebookQuery.shape.assignment).optional(),
    }),
    async handle(context) {
      const {
        services: { store },
        query,
        response,
      } = context;
      const seat = await seatFor(context);
      renderCoursePage(response, seat, 'gradebook', {
        title: 'Gradebook',
        tab: 'Gradebook',
        pageClass: 'wide',
        query,
        unlisted: await countUnlisted(store.read, seat.course),
        choices: await listAssignments(store.read, seat.course),
        ...presentGradebook(await readGradebook(store.read, seat, query), seat.course, query),
      });
    },
  }),
  page({ method: 'get', path: student, params: studentParams, handle: (context) => showStudent(context) }),
  page({
    method: 'post',
    path: `${student}/extension`,
    params: studentParams,
    body: z.preprocess(
      (form: TypedForm) => ({ dueAt: formText(form.dueAt), extraAttempts: formNumber(form.extraAttempts) }),
      extensionFields,
    ),
    async handle(context) {
      const seat = await seatFor(context);
      await setExtension(
        context.services,
        seat,
        { ...context.params, seen: seenBy(context.request) },
        context.body,
      );
      redirectWithNotice(context.response, studentPath(seat, context), 'The extension is saved.');
    },
    showAgain: (context) => showStudent(context, { extension: context.body }),
  }),
  page({
    method: 'post',
    path: `${student}/overrides/:slug`,
    params: overrideParams,
    body: overrideForm,
    async handle(context) {
      const seat = await seatFor(context);
      await setOverride(
        context.services.store,
        seat,
        { ...context.params, seen: seenBy(context.request) },
        context.body,
      );
      redirectWithNotice(
        context.response,
        studentPath(seat, context),
        `The override is ${context.body ? 'saved' : 'removed'}.`,
      );
    },
    showAgain: (context) =>
      showStudent(context, { override: { ...context.body, slug: context.params.slug } }),
  }),
];
