import { z } from 'zod';
import { switchField } from '../../http/form-fields.ts';
import { mayManageExercise } from '../../access.ts';
import { redirectWithNotice } from '../../http/notice.ts';
import { page, type Context, type Route, type TypedForm } from '../../http/route.ts';
import {
  assignmentParams,
  courseParams,
  coursePath,
  itemParams,
  seatFor,
  type CourseContext,
} from '../address.ts';
import { requireAssignment, requireItem } from '../assignments/assignment.ts';
import { feedbackNames } from '../assignments/describe.ts';
import { listExtensions } from '../assignments/exceptions.ts';
import type { AssignmentInput } from '../assignments/fields.ts';
import { deleteAssignment, listAssignable, saveAssignment, setReleased } from '../assignments/save.ts';
import { readInsights } from '../gradebook/insights.ts';
import { readOwnWorking } from '../gradebook/working.ts';
import { formatCourseTime } from '../rules/course-time.ts';
import { assignmentForm, blankForm, exerciseChoices, formOf } from './assignment-form.ts';
import { barChart } from './bar-chart.ts';
import { presentAssignment, presentWorking } from './present.ts';
import { renderCoursePage } from './render.ts';

type FormParams = { code: string; assignmentId?: number };

async function showForm(context: Context<FormParams>, blank = blankForm): Promise<void> {
  const db = context.services.store.read;
  const seat = await seatFor(context, 'instructor');
  const { assignmentId } = context.params;
  const assignment = assignmentId ? await requireAssignment(db, seat.course, assignmentId) : undefined;
  const form =
    (context.body as TypedForm | undefined) ??
    (assignment ? formOf(assignment, seat.course.timeZone) : blank);
  renderCoursePage(context.response, seat, 'assignment-form', {
    title: assignment ? `Edit ${assignment.title}` : 'New assignment',
    tab: 'Assignments',
    assignment,
    form,
    topics: exerciseChoices(await listAssignable(db, seat), form),
    feedbackNames,
  });
}

async function save(context: Context<FormParams, unknown, AssignmentInput>): Promise<void> {
  const { services, params, body, response } = context;
  const seat = await seatFor(context, 'instructor');
  const { id, title } = await saveAssignment(services.store, seat, body, params.assignmentId);
  redirectWithNotice(response, `${coursePath(seat.course)}/assignments/${id}`, `${title} is saved.`);
}

async function showAssignment(context: CourseContext<typeof assignmentParams>): Promise<void> {
  const db = context.services.store.read;
  const seat = await seatFor(context, 'student');
  const { course } = seat;
  const assignment = await requireAssignment(db, course, context.params.assignmentId);
  const locals = {
    title: assignment.title,
    tab: 'Assignments',
    assignment: presentAssignment(assignment, course),
  } as const;
  if (seat.role === 'student') {
    const [working] = (await readOwnWorking(db, seat, [assignment])).map((own) =>
      presentWorking(own, course),
    );
    return renderCoursePage(context.response, seat, 'working', { ...locals, working });
  }
  const exercises = assignment.items.map(({ exercise, weight }) => ({
    exercise,
    weight,
    editable: mayManageExercise(seat.user, exercise),
  }));
  const extensions = (await listExtensions(db, assignment)).map((extension) => ({
    ...extension,
    due: extension.dueAt && formatCourseTime(extension.dueAt, course.timeZone),
  }));
  renderCoursePage(context.response, seat, 'assignment', { ...locals, exercises, extensions });
}

async function showInsights(context: CourseContext<typeof itemParams>): Promise<void> {
  const { services, params, response } = context;
  const seat = await seatFor(context, 'assistant');
  const assignment = await requireAssignment(services.store.read, seat.course, params.assignmentId);
  const insights = await readInsights(services, seat.course, assignment, params.slug);
  renderCoursePage(response, seat, 'insights', {
    title: insights.title,
    tab: 'Assignments',
    assignment: presentAssignment(assignment, seat.course),
    insights,
    editable: mayManageExercise(seat.user, requireItem(assignment, params.slug).exercise),
    charts: [
      barChart('Scores', 'Score, %', insights.scores),
      barChart('Attempts', 'Attempts used', insights.attempts),
    ],
  });
}

const one = '/courses/:code/assignments/:assignmentId';

export const assignmentPages: Route[] = [
  page({
    method: 'get',
    path: '/courses/:code/assignments/new',
    params: courseParams,
    query: z.object({ exercise: z.string().optional() }),
    handle: (context) => showForm(context, { ...blankForm, exercises: context.query.exercise }),
  }),
  page({
    method: 'post',
    path: '/courses/:code/assignments',
    params: courseParams,
    body: assignmentForm,
    handle: save,
    showAgain: showForm,
  }),
  page({ method: 'get', path: one, params: assignmentParams, handle: showAssignment }),
  page({ method: 'get', path: `${one}/edit`, params: assignmentParams, handle: showForm }),
  page({
    method: 'post',
    path: one,
    params: assignmentParams,
    body: assignmentForm,
    handle: save,
    showAgain: showForm,
  }),
  page({
    method: 'post',
    path: `${one}/release`,
    params: assignmentParams,
    body: z.object({ released: switchField }),
    async handle(context) {
      const { services, params, body, response } = context;
      const seat = await seatFor(context, 'instructor');
      const { id } = await setReleased(services.store, seat, params.assignmentId, body.released);
      const notice = body.released ? 'The grades are released.' : 'The release is withdrawn.';
      redirectWithNotice(response, `${coursePath(seat.course)}/assignments/${id}`, notice);
    },
  }),
  page({
    method: 'post',
    path: `${one}/delete`,
    params: assignmentParams,
    async handle(context) {
      const seat = await seatFor(context, 'instructor');
      await deleteAssignment(context.services.store, seat, context.params.assignmentId);
      redirectWithNotice(
        context.response,
        coursePath(seat.course),
        'The assignment is deleted. Submissions are kept.',
      );
    },
  }),
  page({ method: 'get', path: `${one}/exercises/:slug`, params: itemParams, handle: showInsights }),
];
