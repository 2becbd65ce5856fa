import type { z } from 'zod';
import { page, type Context, type Route } from '../../base/http/route.ts';
import { slugParams } from '../../exercises/params.ts';
import { coursePath } from '../../membership/address.ts';
import { taughtBy } from '../../membership/seats.ts';
import { countOutdated } from '../../submissions/outdated.ts';
import { findUndoableRun, resolveScope } from '../../submissions/regrade-scope.ts';
import { requireOwnExercise } from '../authors.ts';
import { editBody, sidesQuery } from '../schemas.ts';
import { editExercise } from '../start-draft.ts';
import { compareVersions, findDraftOf, listVersions } from '../versions.ts';
import { draftPath, exerciseRoute } from './addresses.ts';
import { presentChanges } from './present.ts';

type Sides = Partial<z.output<typeof sidesQuery>>;

/** It compares the newest version with the one before, unless other sides are chosen. */
export async function showExercise(
  { services, user, params, response }: Context<{ slug: string }>,
  chosen: Sides = {},
): Promise<void> {
  const db = services.store.read;
  const exercise = await requireOwnExercise(db, user, params.slug);
  const versions = await listVersions(db, exercise);
  const draft = await findDraftOf(db, user, exercise);
  const newest = versions.length;
  const { from = Math.max(1, newest - 1), to = newest === 1 && draft ? 'draft' : newest } = chosen;
  const courses = await db.course.findMany({
    where: { ...taughtBy(user.id), archivedAt: null },
    orderBy: { id: 'desc' },
  });
  const scope = await resolveScope(db, user, exercise);
  response.render('pages/authoring/exercise', {
    title: exercise.title,
    exercise,
    draft,
    newest,
    versions: versions.toReversed().map((version) => ({ ...version, short: version.hash.slice(0, 12) })),
    outdated: await countOutdated(db, { scope, versionHash: exercise.currentHash }),
    undoable: await findUndoableRun(db, await resolveScope(db, user, exercise, { undoing: true })),
    keeping: scope.skipped.filter(({ reason }) => reason === 'keeps-version'),
    courses: courses.map((course) => ({
      code: course.code,
      assignPath: `${coursePath(course)}/assignments/new?exercise=${exercise.slug}`,
    })),
    comparison: (newest > 1 || draft) && {
      from,
      to,
      changes: presentChanges(await compareVersions(services, user, exercise.slug, { from, to })),
    },
  });
}

export const versionPages: Route[] = [
  page({
    method: 'get',
    path: exerciseRoute,
    params: slugParams,
    query: sidesQuery.partial(),
    handle: (context) => showExercise(context, context.query),
  }),
  page({
    method: 'post',
    path: `${exerciseRoute}/draft`,
    params: slugParams,
    body: editBody,
    async handle({ services, user, params, body, response }) {
      response.redirect(303, draftPath((await editExercise(services, user, params.slug, body.version)).id));
    },
    showAgain: (context) => showExercise(context),
  }),
];
