// Whether each grade has arrived, for the staff.
import { z } from 'zod';
import type { Reader, Row } from '../../base/store/store.ts';
import type { Assignment } from '../../coursework/assignment.ts';
import { gradeStudents, listStudents } from '../../coursework/grade-class.ts';
import { sortMembers } from '../../membership/find-members.ts';
import { isSameValue, readCircumstances, wantedFor, type Wanted } from './wanted.ts';

/** Those that need somebody's attention come first. */
export const states = ['refused', 'retrying', 'sending', 'held', 'arrived'] as const;

export const gradeStatusSchema = z.object({
  memberId: z.int(),
  name: z.string(),
  points: z.number().nullable().describe('What the platform is to show.'),
  state: z.enum(states),
  reason: z.string().nullable().describe('Why it has not arrived.'),
  arrivedAt: z.date().nullable(),
  nextTryAt: z.date().nullable(),
});

export type GradeStatus = z.output<typeof gradeStatusSchema>;

type Progress = Omit<GradeStatus, 'memberId' | 'name' | 'points'>;

const lackWords: Record<NonNullable<Wanted['lack']>, string> = {
  withheld: 'The student may not see it yet. It is sent when it is released to them.',
  'no-work': 'There is no grade yet.',
  unclaimed: 'The student has not opened Treegrade yet.',
  'stray-work':
    'The student has not opened Treegrade, but may have work under a place that the platform does not list. Match or remove those places, and 0 is sent.',
  waiting: 'A submission is being graded.',
  fault: 'The grader failed on a submission. Regrade it, or override the score.',
};

const progress = (
  state: Progress['state'],
  reason: string | null,
  more: Partial<Progress> = {},
): Progress => ({
  state,
  reason,
  arrivedAt: null,
  nextTryAt: null,
  ...more,
});

function progressOf(platform: Row.LtiPlatform, wanted: Wanted, score: Row.LtiScore | undefined): Progress {
  const isPlanned = score ? isSameValue(score, wanted) : wanted.points === null;
  if (wanted.lack === 'waiting') return progress('held', lackWords.waiting);
  if (isPlanned && !score?.dueAt) {
    if (score?.problem) return progress('refused', score.problem);
    return wanted.lack
      ? progress('held', lackWords[wanted.lack])
      : progress('arrived', null, { arrivedAt: score!.arrivedAt });
  }
  if (!platform.isEnabled) return progress('retrying', `An administrator has switched ${platform.name} off.`);
  const reason =
    (isPlanned && score?.problem) ||
    (platform.outages > 0 ? `${platform.name} is not taking grades at the moment.` : null);
  if (!reason) return progress('sending', null);
  const nextTryAt = new Date(Math.max(Date.now(), Number(score?.dueAt ?? 0), Number(platform.pausedUntil)));
  return progress('retrying', reason, { nextTryAt });
}

const byUrgency = (a: Progress, b: Progress): number => states.indexOf(a.state) - states.indexOf(b.state);

export async function readGradeStatuses(
  db: Reader,
  course: Row.Course,
  platform: Row.LtiPlatform,
  assignment: Assignment,
): Promise<GradeStatus[]> {
  const column = { assignmentId: assignment.id };
  const columns = await db.ltiColumn.findMany({ where: column });
  const scoresOf = Map.groupBy(await db.ltiScore.findMany({ where: { column } }), ({ memberId }) => memberId);
  const listed = new Set(
    (await db.ltiMember.findMany({ where: { courseId: course.id } })).map(({ memberId }) => memberId),
  );
  const students = sortMembers(await listStudents(db, course));
  const circumstances = await readCircumstances(db, course);

  function progressFor(memberId: number, wanted: Wanted): Progress {
    if (columns.length === 0)
      return progress(
        'held',
        `No column for this assignment is known. Add it in ${platform.name} with a grade, and open it once.`,
      );
    if (!listed.has(memberId))
      return progress('held', `The student is not known to be on the class list of ${platform.name}.`);
    const own = scoresOf.get(memberId) ?? [];
    return columns
      .map(({ id }) =>
        progressOf(
          platform,
          wanted,
          own.find(({ columnId }) => columnId === id),
        ),
      )
      .sort(byUrgency)[0]!;
  }

  const statuses = await gradeStudents(
    db,
    { course, assignments: [assignment], students },
    (student, [graded]) => {
      const { id, name } = student;
      const wanted = wantedFor(student, graded!, circumstances);
      return { memberId: id, name, points: wanted.points, ...progressFor(id, wanted) };
    },
  );
  return statuses.sort(byUrgency);
}
