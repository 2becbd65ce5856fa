// Who may read an exercise's reference solution.
import { join } from '@prisma/client/runtime/client';
import { withoutMarks } from '../../grader/parent/check/mutation.ts';
import { programOf } from '../../grader/parent/exercise/programs.ts';
import { namedFiles } from '../../grader/shared/project/text.ts';
import { requireOpenExercise } from '../access/exercise-access.ts';
import { page, type Route } from '../base/http/route.ts';
import type { User } from '../base/identity/user.ts';
import { Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { listProgress, type ExerciseProgress } from '../catalogue/progress.ts';
import { loadObligations } from '../coursework/obligations.ts';
import { binding } from '../coursework/rules/admission.ts';
import { isOver } from '../coursework/rules/terms.ts';
import { slugParams } from '../exercises/params.ts';

/** An exercise, what it is a copy of, and the other copies of that: the answer to one answers them all. */
function listKin(db: Reader, { name, original }: Row.Exercise): Promise<Row.Exercise[]> {
  const names = join(original ? [name, original] : [name]);
  return db.$queryRaw`SELECT * FROM "Exercise" WHERE "name" IN (${names}) OR "original" IN (${names})`;
}

/** Why this user may not read it now, if they may not. `progress` is theirs, and leaves out withheld scores. */
export async function referenceRefusal(
  { store, versions }: Services,
  user: User,
  exercise: Row.Exercise,
  progress: ExerciseProgress[],
): Promise<string | undefined> {
  const { showReference = exercise.followsBundle } = await versions.get(exercise.currentHash);
  if (!showReference) return 'The author of this exercise does not show its reference solution.';
  const now = Date.now();
  const obligations = await loadObligations(store.read, user.id, await listKin(store.read, exercise));
  if (binding(obligations).some(({ terms, isLeftBehind }) => isLeftBehind || !isOver(terms, now)))
    return 'The reference solution is not shown while an assignment needs this exercise.';
  const isSolved = progress.some(({ slug, status }) => slug === exercise.slug && status === 'solved');
  return isSolved ? undefined : 'The reference solution is shown once you have solved the exercise.';
}

export const referencePages: Route[] = [
  page({
    method: 'get',
    path: '/exercises/:slug/reference',
    params: slugParams,
    async handle({ services, user, params: { slug }, response }) {
      const db = services.store.read;
      const { exercise } = await requireOpenExercise(db, user, slug);
      const refusal = await referenceRefusal(services, user, exercise, await listProgress(db, user));
      if (refusal) throw new Refusal(403, refusal);
      const files = namedFiles(programOf(await services.versions.get(exercise.currentHash), 'solution.ts'));
      response.render('pages/workspace/reference', {
        title: `${exercise.title}: reference solution`,
        scripts: ['reference'],
        exercise,
        files: files.map(({ path, text }) => ({
          path: files.length > 1 && path,
          lines: withoutMarks(text.trimEnd().split(/\r\n?|\n/)),
        })),
      });
    },
  }),
];
