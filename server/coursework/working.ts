import { z } from 'zod';
import type { Reader, Row } from '../base/store/store.ts';
import { requireMember, requireRole, type Seat } from '../membership/seats.ts';
import { listAssignments, listShownAssignments, workspacePath, type Assignment } from './assignment.ts';
import { ways } from './attempts.ts';
import { gradeStudents, percentOf, unknowns, type GradedAssignment, type GradedItem } from './grade-class.ts';
import { roundScore, standings } from './rules/grade.ts';
import { feedbackAt, phaseAt, phases } from './rules/terms.ts';

const score = z.number().nullable();

const exerciseWorking = z.object({
  slug: z.string(),
  title: z.string(),
  weight: z.number(),
  outOf: z.number().describe("Its share of the assignment's points."),
  withheld: z.boolean().describe('Its scores are null until grades are released.'),
  percent: score,
  points: score,
  attemptsUsed: z.int(),
  workspace: z.string().describe('The page on which it is handed in for this assignment.'),
  override: z.object({ score: z.number(), comment: z.string() }).nullable(),
  submissions: z.array(
    z.object({
      id: z.int(),
      storedAt: z.iso.datetime(),
      standing: z.enum(standings),
      score,
      daysLate: z.int(),
      penalty: z.number(),
      percent: score.describe('The score after the penalty.'),
      counts: z.boolean(),
      way: z
        .enum(ways)
        .describe(
          '`loaded`: by staff, from a file. The last two were practice: a change of rules took it in, or staff counted it.',
        ),
    }),
  ),
});

/** One student's grade for one assignment, with how it was worked out. */
export const workingSchema = z.object({
  assignmentId: z.int(),
  title: z.string(),
  phase: z.enum(phases),
  opensAt: z.iso.datetime(),
  dueAt: z.iso.datetime().nullable().describe('With any extension, like the next two.'),
  closesAt: z.iso.datetime().nullable(),
  maxAttempts: z.int().nullable(),
  extension: z.object({ dueAt: z.iso.datetime().nullable(), extraAttempts: z.int() }).nullable(),
  withheld: z.boolean(),
  points: score,
  unknown: z
    .enum(unknowns)
    .nullable()
    .describe('Why the points may be too low: they take as 0 what is not known.'),
  outOf: z.number(),
  exercises: z.array(exerciseWorking),
});

export type Working = z.output<typeof workingSchema>;

/** Of the assignments that have opened. Staff have no grades. */
export async function readOwnWorking(db: Reader, seat: Seat, only?: Assignment[]): Promise<Working[]> {
  const { course, member } = seat;
  if (member?.role !== 'student') return [];
  const assignments = only ?? (await listShownAssignments(db, seat));
  return readWorking(db, { course, student: member, assignments }, 'student');
}

/** For staff, with nothing withheld. Staff have no grades. */
export async function readMemberWorking(
  db: Reader,
  seat: Seat,
  memberId: number,
  only?: Assignment[],
): Promise<{ member: Row.Member; working: Working[] }> {
  const { course } = requireRole(seat, 'assistant');
  const member = await requireMember(db, course, memberId);
  const assignments = member.role === 'student' ? (only ?? (await listAssignments(db, course))) : [];
  return { member, working: await readWorking(db, { course, student: member, assignments }, 'staff') };
}

async function readWorking(
  db: Reader,
  { course, student, assignments }: { course: Row.Course; student: Row.Member; assignments: Assignment[] },
  reader: 'staff' | 'student',
): Promise<Working[]> {
  const [grades = []] = await gradeStudents(
    db,
    { course, assignments, students: [student] },
    (_, all) => all,
  );
  const now = Date.now();
  return grades.map((graded) => {
    const withheld = reader === 'student' && feedbackAt(graded.terms, now) === 'examples-only';
    return {
      ...showTerms(graded),
      phase: phaseAt(graded.terms, now),
      withheld,
      points: withheld ? null : graded.points,
      unknown: withheld ? null : graded.unknown,
      exercises: graded.items.map((item) => showItem(graded, item, withheld)),
    };
  });
}

function showTerms({
  assignment,
  terms,
  extension,
}: GradedAssignment): Omit<Working, 'phase' | 'withheld' | 'points' | 'unknown' | 'exercises'> {
  const isoOrNull = (time = Infinity): string | null =>
    time === Infinity ? null : new Date(time).toISOString();
  return {
    assignmentId: assignment.id,
    title: assignment.title,
    opensAt: assignment.opensAt.toISOString(),
    dueAt: isoOrNull(terms.deadline?.dueAt),
    closesAt: isoOrNull(terms.closesAt),
    maxAttempts: terms.maxAttempts === Infinity ? null : terms.maxAttempts,
    extension: extension
      ? { dueAt: isoOrNull(extension.dueAt?.getTime()), extraAttempts: extension.extraAttempts }
      : null,
    outOf: assignment.points,
  };
}

function showItem(
  { assignment }: GradedAssignment,
  graded: GradedItem,
  withheld: boolean,
): Working['exercises'][number] {
  const { item, grade, override } = graded;
  const outOf =
    (assignment.points * item.weight) / assignment.items.reduce((sum, { weight }) => sum + weight, 0);
  const shown = (value: number | null): number | null =>
    withheld || value === null ? null : roundScore(value);
  return {
    slug: item.exercise.slug,
    title: item.exercise.title,
    weight: item.weight,
    outOf: roundScore(outOf),
    withheld,
    percent: shown(percentOf(graded)),
    points: shown(grade.percent === null ? null : (outOf * grade.percent) / 100),
    attemptsUsed: grade.attemptsUsed,
    workspace: workspacePath(item.exercise.slug, assignment.id),
    override: override && !withheld ? { score: override.score, comment: override.comment } : null,
    submissions: grade.attempts.map((weighed) => ({
      id: weighed.attempt.submissionId,
      storedAt: new Date(weighed.attempt.at).toISOString(),
      // That the checker failed tells of the hidden cases too.
      standing: withheld && weighed.standing === 'checker-failed' ? 'scored' : weighed.standing,
      way: weighed.attempt.way,
      score: shown(weighed.attempt.percent),
      daysLate: weighed.daysLate,
      penalty: roundScore(weighed.penalty),
      percent: shown(weighed.percent),
      // Which attempt is the best would itself tell of the hidden cases.
      counts: !withheld && !override && weighed === grade.counted,
    })),
  };
}

/** The student can do nothing more to better this exercise's score. */
export function isSettled(
  { percent, attemptsUsed, override, submissions }: Working['exercises'][number],
  { maxAttempts }: Working,
): boolean {
  return (
    override !== null ||
    Math.max(percent ?? 0, ...submissions.map(({ counts, score }) => (counts && score) || 0)) >= 100 ||
    attemptsUsed >= (maxAttempts ?? Infinity)
  );
}
