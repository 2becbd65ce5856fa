import { z } from 'zod';
import { requireOwnExercise } from '../authoring/authors.ts';
import { exercisePath, exerciseRoute } from '../authoring/pages/addresses.ts';
import { showExercise } from '../authoring/pages/version-pages.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { idField, page, type Context, type Route } from '../base/http/route.ts';
import { slugParams } from '../exercises/params.ts';
import { formatRegrade } from './formats/format-regrade.ts';
import { describeGroup, describeScores, describeTotals } from './formats/wording.ts';
import { regrade } from './regrade.ts';
import type { RegradeReport } from './report.ts';
import { undoRegrade } from './undo.ts';

type ExerciseContext<Query = unknown> = Context<{ slug: string }, Query>;

const query = z.object({ format: z.enum(['html', 'csv']).default('html') });

/** The rest are in the download. */
const maxRows = 500;

/** Shows what a regrade or its undoing would change, with the button that does it. */
async function showDryRun(
  { services, user, params, query: { format }, response }: ExerciseContext<z.output<typeof query>>,
  action: 'regrade' | 'undo',
): Promise<void> {
  const exercise = await requireOwnExercise(services.store.read, user, params.slug);
  const left = new AbortController();
  response.on('close', () => left.abort());
  const run = action === 'undo' ? undoRegrade : regrade;
  const report = await run(services, user, exercise.slug, { dryRun: true, signal: left.signal });
  if (format === 'csv') {
    return void response.attachment(`${exercise.name}-${action}.csv`).send(formatRegrade(report, 'csv'));
  }
  // Falls come first, since they are what students will ask about.
  const changed = report.changed.toSorted((a, b) => a.direction.localeCompare(b.direction));
  response.render('pages/authoring/regrade', {
    title: action === 'undo' ? 'Undo the regrade' : 'Regrade',
    action,
    isUndo: action === 'undo',
    exercise,
    report,
    // The page has its own words for the totals and the outcome.
    remarks: describeTotals(report).slice(1, -1),
    rows: changed.slice(0, maxRows).map((change) => ({
      ...change,
      scores: describeScores(change),
      groups: change.groups.map(describeGroup),
    })),
    notShown: Math.max(0, changed.length - maxRows),
  });
}

async function carryOut(
  { services, user, params, response }: ExerciseContext,
  work: (slug: string) => Promise<RegradeReport>,
): Promise<void> {
  const { slug } = await requireOwnExercise(services.store.read, user, params.slug);
  redirectWithNotice(response, exercisePath(slug), describeTotals(await work(slug)).join(' '));
}

export const regradePages: Route[] = [
  ...(['regrade', 'undo'] as const).map((action) =>
    page({
      method: 'get',
      path: `${exerciseRoute}/${action}`,
      params: slugParams,
      query,
      handle: (context) => showDryRun(context, action),
      showAgain: (context) => showExercise(context),
    }),
  ),
  page({
    method: 'post',
    path: `${exerciseRoute}/regrade`,
    params: slugParams,
    body: z.object({ version: z.string() }),
    handle: (context) =>
      carryOut(context, (slug) => regrade(context.services, context.user, slug, context.body)),
    showAgain: (context) => showExercise(context),
  }),
  page({
    method: 'post',
    path: `${exerciseRoute}/undo`,
    params: slugParams,
    body: z.object({ run: idField }),
    handle: (context) =>
      carryOut(context, (slug) => undoRegrade(context.services, context.user, slug, context.body)),
    showAgain: (context) => showExercise(context),
  }),
];
