import { z } from 'zod';
import { seenBy } from '../base/http/body.ts';
import { switchField } from '../base/http/form-fields.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { page, type Context, type Route, type TypedForm } from '../base/http/route.ts';
import { formatCourseTime } from '../calendar/course-time.ts';
import { countComments } from '../comments/discussion.ts';
import {
  listAssignments,
  listExtensions,
  requireAssignment,
  requireShownAssignment,
  type Assignment,
} from '../coursework/assignment.ts';
import { feedbackNames } from '../coursework/describe.ts';
import { presentAssignment, presentWorking } from '../coursework/present.ts';
import { restrictsPractice, termsOf } from '../coursework/rules/terms.ts';
import { readOwnWorking } from '../coursework/working.ts';
import { loadManaged } from '../exercises/ownership.ts';
import {
  assignmentParams,
  courseParams,
  coursePath,
  seatFor,
  type CourseContext,
} from '../membership/address.ts';
import { renderCoursePage } from '../membership/course-page.ts';
import { presentNotices } from '../notices/notices.ts';
import { findUndoableRun, resolveScope } from '../submissions/regrade-scope.ts';
import type { AssignmentInput } from './fields.ts';
import { assignmentForm, blankForm, exerciseChoices, formOf, sectionChoices } from './form.ts';
import { listAssignable } from './items.ts';
import { previewPage } from './preview-page.ts';
import { deleteAssignment, saveAssignment, setReleased } from './save.ts';
import { listSections } from './section-times.ts';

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
    sections: sectionChoices(await listSections(db, seat.course), form),
    hasSectionTimes: Boolean(assignment?.sections.length),
    feedbackNames,
    scripts: ['picker'],
  });
}

async function save(context: Context<FormParams, unknown, AssignmentInput>): Promise<void> {
  const { services, params, body, response } = context;
  const seat = await seatFor(context);
  const { id, title } = await saveAssignment(services, seat, body, {
    id: params.assignmentId,
    seen: seenBy(context.request),
  });
  redirectWithNotice(response, `${coursePath(seat.course)}/assignments/${id}`, `${title} is saved.`);
}

async function showAssignment(context: CourseContext<typeof assignmentParams>): Promise<void> {
  const db = context.services.store.read;
  const seat = await seatFor(context);
  const { course } = seat;
  const assignment = await requireShownAssignment(db, seat, context.params.assignmentId);
  const locals = {
    title: assignment.title,
    tab: 'Assignments',
    assignment: presentAssignment(assignment, course),
  } as const;
  if (seat.role === 'student') {
    const [working] = await readOwnWorking(db, seat, [assignment]);
    return renderCoursePage(context.response, seat, 'working', {
      ...locals,
      working: presentWorking(working!, course),
      commentCounts: !working!.withheld && (await countComments(db, assignment.id, seat.member!)),
      notices: await presentNotices(db, seat.user, { id: assignment.id }),
    });
  }
  const isManaged = await loadManaged(db, seat.user);
  const isLooser = (other: Assignment): boolean =>
    other.id !== assignment.id &&
    termsOf(other, course.timeZone).closesAt > Math.max(Date.now(), +assignment.opensAt);
  const looser = restrictsPractice(termsOf(assignment, course.timeZone))
    ? (await listAssignments(db, course)).filter(isLooser)
    : [];
  const exercises = [];
  for (const { exercise, weight, keptHash } of assignment.items) {
    const scope = await resolveScope(db, undefined, exercise, { course, assignmentId: assignment.id });
    const undoable = await findUndoableRun(db, scope);
    const alsoIn = looser.filter(({ items }) => items.some((item) => item.exerciseId === exercise.id));
    exercises.push({
      exercise,
      weight,
      alsoIn,
      editable: isManaged(exercise),
      keepsVersion: keptHash !== null,
      undoable,
    });
  }
  const extensions = (await listExtensions(db, assignment)).map((extension) => ({
    ...extension,
    due: extension.dueAt && formatCourseTime(extension.dueAt, course.timeZone),
  }));
  renderCoursePage(context.response, seat, 'assignment', { ...locals, exercises, extensions });
}

const one = '/courses/:code/assignments/:assignmentId';

export const assignmentPages: Route[] = [
  previewPage,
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
      const seat = await seatFor(context);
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
      const seat = await seatFor(context);
      await deleteAssignment(context.services.store, seat, context.params.assignmentId);
      redirectWithNotice(
        context.response,
        coursePath(seat.course),
        'The assignment is deleted. Submissions are kept.',
      );
    },
  }),
];
