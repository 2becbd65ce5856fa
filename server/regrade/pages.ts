import { z } from 'zod';
import { exercisePath, exerciseRoute } from '../authoring/pages/addresses.ts';
import { showExercise } from '../authoring/pages/version-pages.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { answerWithProgress, wantsProgress } from '../base/http/progress-stream.ts';
import { idField, page, type Context, type Route } from '../base/http/route.ts';
import type { Watcher } from '../base/watcher.ts';
import { slugParams } from '../exercises/params.ts';
import { coursePath, itemParams } from '../membership/address.ts';
import { renderPartial } from '../presentation/partial.ts';
import { asCsvInTurns } from './formats/format-regrade.ts';
import { describeCourses, describeGroup, describeScores, describeTotals } from './formats/wording.ts';
import { requireRegradeRight, type RegradeLimit } from './permissions.ts';
import { regrade } from './regrade.ts';
import type { RegradeReport } from './report.ts';
import { undoRegrade } from './undo.ts';

/** `progress` is the page at once, and its script then asks for the report. */
const query = z.object({ format: z.enum(['html', 'csv', 'progress']).default('html') });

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

type Action = 'regrade' | 'undo';

const runs = { regrade, undo: undoRegrade };

function presentReport(report: RegradeReport): object {
  // Falls come first, since they are what students will ask about.
  const shown = report.changed.toSorted((a, b) => a.direction.localeCompare(b.direction)).slice(0, maxRows);
  return {
    report,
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
  };
}

/** Shows what a regrade or its undoing would change, with the button that does it. */
async function showDryRun(
  context: Context<unknown, z.output<typeof query>>,
  { slug, limit, back, path }: Place,
  action: Action,
): Promise<void> {
  const { services, user, query, request, response } = context;
  const db = services.store.read;
  const dryRun = (watcher: Watcher): Promise<RegradeReport> =>
    runs[action](services, user, slug, { ...limit, ...watcher, dryRun: true });
  const { exercise, limit: allowed } = await requireRegradeRight(db, user, slug, limit);
  const locals = {
    title: action === 'undo' ? 'Undo the regrade' : 'Regrade',
    scripts: ['regrade'],
    action,
    isUndo: action === 'undo',
    exercise,
    course: allowed.course?.code,
    assignment: limit.assignment && (await db.assignment.findUnique({ where: { id: limit.assignment } })),
    back,
    path,
  };
  if (query.format === 'progress') return response.render('pages/authoring/regrade', locals);
  if (wantsProgress(request)) {
    return void (await answerWithProgress(context, async (watcher) => ({
      html: await renderPartial(response, 'authoring/regrade-report', {
        ...locals,
        ...presentReport(await dryRun(watcher)),
      }),
    })));
  }
  const left = new AbortController();
  response.on('close', () => left.abort());
  const report = await dryRun({ signal: left.signal });
  if (query.format === 'csv')
    response.attachment(`${exercise.name}-${action}.csv`).send(await asCsvInTurns(report));
  else response.render('pages/authoring/regrade', { ...locals, ...presentReport(report) });
}

/** The four routes of one place. `showAgain` is for a refusal. */
function routesAt<Params>(
  route: string,
  params: z.ZodType<Params>,
  placeOf: (params: Params) => Place,
  showAgain?: (context: Context<Params>) => Promise<void>,
): Route[] {
  const carryOut =
    (action: Action) =>
    async (context: Context<Params, unknown, object>): Promise<void> => {
      const { services, user, params, body, request, response } = context;
      const { slug, limit, back } = placeOf(params);
      const run = async (watcher?: Watcher): Promise<string> =>
        describeTotals(await runs[action](services, user, slug, { ...body, ...limit, ...watcher })).join(' ');
      if (!wantsProgress(request)) return redirectWithNotice(response, back, await run());
      await answerWithProgress(context, async (watcher) => ({ back, notice: await run(watcher) }));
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
      handle: carryOut('regrade'),
      showAgain,
    }),
    page({
      method: 'post',
      path: `${route}/undo`,
      params,
      body: z.object({ run: idField }),
      handle: carryOut('undo'),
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
