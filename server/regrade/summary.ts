import type { User } from '../base/identity/user.ts';
import type { Reader, Row } from '../base/store/store.ts';
import type { Comparison } from './compare.ts';
import { keepVisible } from './permissions.ts';
import type { RegradeReport, Subject } from './report.ts';

function byStudent(a: Subject, b: Subject): number {
  return a.student === b.student ? a.submission - b.submission : a.student < b.student ? -1 : 1;
}

/** The totals cover every submission. The lists name only the students whom the user may see. */
export async function summarize(
  db: Reader,
  user: User | undefined,
  exercise: Row.Exercise,
  found: Comparison & Pick<RegradeReport, 'version' | 'outcome' | 'run'>,
): Promise<RegradeReport> {
  const { version, outcome, run, graded, resumed, changed, errors } = found;
  const queued = await db.submission.count({ where: { exerciseId: exercise.id, grade: null } });
  const withGrade = await db.submission.count({ where: { exerciseId: exercise.id, grade: { isNot: null } } });
  const up = changed.filter(({ direction }) => direction === 'up').length;
  return {
    exercise: exercise.slug,
    version,
    outcome,
    run,
    total: withGrade + queued,
    up,
    down: changed.length - up,
    same: withGrade - changed.length - errors.length,
    failed: errors.length,
    queued,
    graded,
    resumed,
    changed: (await keepVisible(db, user, changed)).sort(byStudent),
    errors: (await keepVisible(db, user, errors)).sort(byStudent),
  };
}
