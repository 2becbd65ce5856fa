import { z } from 'zod';
import { exercisePath, exerciseRoute } from '../authoring/pages/addresses.ts';
import { showExercise } from '../authoring/pages/version-pages.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { idField, page, type Context, type Route } from '../base/http/route.ts';
import { slugParams } from '../exercises/params.ts';
import { coursePath, itemParams } from '../membership/address.ts';
import { formatRegrade } from './formats/format-regrade.ts';
import { describeCourses, describeGroup, describeScores, describeTotals } from './formats/wording.ts';
import type { RegradeLimit } from './permissions.ts';
import { regrade } from './regrade.ts';
import { undoRegrade } from './undo.ts';

const query = z.object({ format: z.enum(['html', 'csv']).default('html') });

/** The rest are in the download. */
const maxRows = 500;

/** Where a regrade is asked for: on the author's page of the exercise, or within one assignment. */
interface Place {
  slug: string;
  limit: RegradeLimit;
  /** The page that it was asked from. */
  back: string;
  /** Its two pages are under this path. */
  path: string;
}

/** Shows what a regrade or its undoing would change, with the button that does it. */
async function showDryRun(
  { services, user, query: { format }, response }: Context<unknown, z.output<typeof query>>,
  { slug, limit, back, path }: Place,
  action: 'regrade' | 'undo',
): Promise<void> {
  const left = new AbortController();
  response.on('close', () => left.abort());
  const run = action === 'undo' ? undoRegrade : regrade;
  const report = await run(services, user, slug, { ...limit, dryRun: true, signal: left.signal });
  const exercise = await services.store.read.exercise.findUniqueOrThrow({ where: { slug: report.exercise } });
  if (format === 'csv') {
    return void response.attachment(`${exercise.name}-${action}.csv`).send(formatRegrade(report, 'csv'));
  }
  // Falls come first, since they are what students will ask about.
  const shown = report.changed.toSorted((a, b) => a.direction.localeCompare(b.direction)).slice(0, maxRows);
  response.render('pages/authoring/regrade', {
    title: action === 'undo' ? 'Undo the regrade' : 'Regrade',
    action,
    isUndo: action === 'undo',
    exercise,
    report,
    assignment:
      limit.assignment &&
      (await services.store.read.assignment.findUnique({ where: { id: limit.assignment } })),
    back,
    path,
    // The page has its own words for the totals and the outcome.
    remarks: describeTotals(report).slice(1, -1),
    courses: [...Map.groupBy(shown, describeCourses)].map(([name, changes]) => ({
      name,
      rows: changes.map((change) => ({
        ...change,
        scores: describeScores(change),
        groups: change.groups.map(describeGroup),
        isLong: change.groups.length > 3,
      })),
    })),
    notShown: report.changed.length - shown.length,
  });
}

/** The four routes of one place. `showAgain` is for a refusal. */
function routesAt<Params>(
  route: string,
  params: z.ZodType<Params>,
  placeOf: (params: Params) => Place,
  showAgain?: (context: Context<Params>) => Promise<void>,
): Route[] {
  const carryOut =
    (run: typeof regrade | typeof undoRegrade) =>
    async ({ services, user, params, body, response }: Context<Params, unknown, object>): Promise<void> => {
      const { slug, limit, back } = placeOf(params);
      redirectWithNotice(
        response,
        back,
        describeTotals(await run(services, user, slug, { ...body, ...limit })).join(' '),
      );
    };
  return [
    ...(['regrade', 'undo'] as const).map((action) =>
      page<Params, z.output<typeof query>, unknown>({
        method: 'get',
        path: `${route}/${action}`,
        params,
        query,
        handle: (context) => showDryRun(context, placeOf(context.params), action),
        showAgain,
      }),
    ),
    page({
      method: 'post',
      path: `${route}/regrade`,
      params,
      body: z.object({ version: z.string() }),
      handle: carryOut(regrade),
      showAgain,
    }),
    page({
      method: 'post',
      path: `${route}/undo`,
      params,
      body: z.object({ run: idField }),
      handle: carryOut(undoRegrade),
      showAgain,
    }),
  ];
}

export const regradePages: Route[] = [
  ...routesAt(
    exerciseRoute,
    slugParams,
    ({ slug }) => ({ slug, limit: {}, back: exercisePath(slug), path: exercisePath(slug) }),
    (context) => showExercise(context),
  ),
  ...routesAt(
    '/courses/:code/assignments/:assignmentId/exercises/:slug',
    itemParams,
    ({ code, assignmentId, slug }) => {
      const back = `${coursePath({ code })}/assignments/${assignmentId}`;
      return {
        slug,
        limit: { course: code, assignment: assignmentId },
        back,
        path: `${back}/exercises/${encodeURIComponent(slug)}`,
      };
    },
  ),
];
