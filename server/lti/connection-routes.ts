import { z } from 'zod';
import { redirectWithNotice } from '../base/http/notice.ts';
import { api, idField, page, type Context, type Route } from '../base/http/route.ts';
import { listAssignments, requireAssignment } from '../coursework/assignment.ts';
import { countOf } from '../coursework/describe.ts';
import { courseParams, coursePath, seatFor } from '../membership/address.ts';
import { pagerFor, renderCoursePage } from '../membership/course-page.ts';
import { askForClassList, disconnect, requireConnection, sendAgain } from './connection.ts';
import { gradeStatusSchema, readGradeStatuses, states } from './grades/status.ts';

const path = '/courses/:code/platform';
const rowsPerPage = 100;

const pageQuery = z.object({ assignment: idField.optional(), page: idField.default(1) });
const resendFields = z.object({
  assignmentId: idField.optional().describe('Left out: every assignment.'),
  memberId: idField.optional().describe('Left out: every student.'),
});

const badges = {
  refused: { label: 'Refused', tone: 'bad' },
  retrying: { label: 'Not arrived', tone: 'warn' },
  sending: { label: 'On its way', tone: 'info' },
  held: { label: 'Not sent', tone: '' },
  arrived: { label: 'Arrived', tone: 'good' },
};

async function showConnection(
  context: Context<z.output<typeof courseParams>, z.output<typeof pageQuery>>,
): Promise<void> {
  const { services, query, response } = context;
  const db = services.store.read;
  const seat = await seatFor(context);
  const connection = await requireConnection(db, seat);
  const assignments = await listAssignments(db, seat.course);
  const columns = await db.ltiColumn.findMany({
    where: { courseId: seat.course.id },
    include: { _count: { select: { scores: { where: { problem: { not: null } } } } } },
  });
  const choices = assignments.map(({ id, title }) => {
    const own = columns.filter(({ assignmentId }) => assignmentId === id);
    return {
      id,
      title,
      hasColumn: own.length > 0,
      problems: own.reduce((sum, { _count }) => sum + _count.scores, 0),
    };
  });
  const id =
    query.assignment ??
    (choices.find(({ problems }) => problems) ?? choices.find(({ hasColumn }) => hasColumn) ?? choices[0])
      ?.id;
  const assignment = id === undefined ? undefined : await requireAssignment(db, seat.course, id);
  const statuses = assignment
    ? await readGradeStatuses(db, seat.course, connection.platform, assignment)
    : [];
  renderCoursePage(response, seat, 'platform', {
    title: connection.platform.name,
    tab: 'Platform',
    connection,
    isListDue: connection.listDueAt <= new Date() && !seat.course.archivedAt,
    choices,
    assignment,
    counts: states
      .map((state) => ({
        ...badges[state],
        count: statuses.filter((status) => status.state === state).length,
      }))
      .filter(({ count }) => count > 0),
    rows: statuses
      .slice((query.page - 1) * rowsPerPage, query.page * rowsPerPage)
      .map((status) => ({ ...status, ...badges[status.state] })),
    pager: pagerFor(query.page, Math.ceil(statuses.length / rowsPerPage), { assignment: String(id) }),
  });
}

const post = { method: 'post', params: courseParams } as const;

export const connectionRoutes: Route[] = [
  page({ method: 'get', path, params: courseParams, query: pageQuery, handle: showConnection }),
  page({
    ...post,
    path: `${path}/send`,
    body: resendFields,
    async handle(context) {
      const { services, body, response } = context;
      const seat = await seatFor(context);
      const { queued } = await sendAgain(services.store, seat, body);
      const query = body.assignmentId ? `?assignment=${body.assignmentId}` : '';
      redirectWithNotice(
        response,
        `${coursePath(seat.course)}/platform${query}`,
        `${countOf(queued, 'grade')} will be sent again.`,
      );
    },
  }),
  page({
    ...post,
    path: `${path}/class-list`,
    async handle(context) {
      const seat = await seatFor(context);
      await askForClassList(context.services.store, seat);
      redirectWithNotice(
        context.response,
        `${coursePath(seat.course)}/platform`,
        'The class list is being fetched. Reload in a moment.',
      );
    },
  }),
  page({
    ...post,
    path: `${path}/disconnect`,
    async handle(context) {
      const seat = await seatFor(context);
      await disconnect(context.services.store, seat);
      redirectWithNotice(context.response, coursePath(seat.course), 'The course is disconnected.');
    },
  }),
  api({
    method: 'get',
    path,
    summary: "Read a course's connection to a learning platform",
    params: courseParams,
    answer: z.object({
      platform: z.string(),
      title: z.string().describe("The course's title there."),
      offersClassList: z.boolean(),
      listedAt: z.date().nullable(),
      listProblem: z.string().nullable(),
    }),
    async handle(context) {
      const { platform, title, membersUrl, listedAt, listProblem } = await requireConnection(
        context.services.store.read,
        await seatFor(context),
      );
      return { platform: platform.name, title, offersClassList: membersUrl !== null, listedAt, listProblem };
    },
  }),
  api({
    method: 'get',
    path: `${path}/grades/:assignmentId`,
    summary: "See whether each student's grade has arrived on the platform",
    params: courseParams.extend({ assignmentId: idField }),
    answer: z.array(gradeStatusSchema),
    async handle(context) {
      const db = context.services.store.read;
      const seat = await seatFor(context);
      const { platform } = await requireConnection(db, seat);
      return readGradeStatuses(
        db,
        seat.course,
        platform,
        await requireAssignment(db, seat.course, context.params.assignmentId),
      );
    },
  }),
  api({
    ...post,
    path: `${path}/send`,
    summary: 'Send grades to the platform again',
    status: 202,
    body: resendFields,
    answer: z.object({ queued: z.int() }),
    handle: async (context) => sendAgain(context.services.store, await seatFor(context), context.body),
  }),
  api({
    ...post,
    path: `${path}/class-list`,
    summary: "Fetch the platform's class list now",
    status: 202,
    handle: async (context) => askForClassList(context.services.store, await seatFor(context)),
  }),
  api({
    method: 'delete',
    path,
    summary: 'Disconnect a course from its platform',
    status: 204,
    params: courseParams,
    handle: async (context) => disconnect(context.services.store, await seatFor(context)),
  }),
];
