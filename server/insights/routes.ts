import { api, page, type Route } from '../base/http/route.ts';
import { requireAssignment, requireItem } from '../coursework/assignment.ts';
import { presentAssignment } from '../coursework/present.ts';
import { loadManaged } from '../exercises/ownership.ts';
import { itemParams, seatFor, type CourseContext } from '../membership/address.ts';
import { renderCoursePage } from '../membership/course-page.ts';
import { barChart } from './bar-chart.ts';
import { insightsSchema, readInsights } from './insights.ts';

async function showInsights(context: CourseContext<typeof itemParams>): Promise<void> {
  const { services, params, response } = context;
  const seat = await seatFor(context);
  const insights = await readInsights(services, seat, params);
  const assignment = await requireAssignment(services.store.read, seat.course, params.assignmentId);
  renderCoursePage(response, seat, 'insights', {
    title: insights.title,
    tab: 'Assignments',
    assignment: presentAssignment(assignment, seat.course),
    insights,
    editable: (await loadManaged(services.store.read, seat.user))(
      requireItem(assignment, params.slug).exercise,
    ),
    charts: [
      barChart('Scores', 'Score, %', insights.scores),
      barChart('Attempts', 'Attempts used', insights.attempts),
    ],
  });
}

const atExercise = {
  method: 'get',
  path: '/courses/:code/assignments/:assignmentId/exercises/:slug',
  params: itemParams,
} as const;

export const insightRoutes: Route[] = [
  page({ ...atExercise, handle: showInsights }),
  api({
    ...atExercise,
    summary: "Read the class's scores, attempts and mistakes at one exercise",
    answer: insightsSchema,
    handle: async (context) => readInsights(context.services, await seatFor(context), context.params),
  }),
];
