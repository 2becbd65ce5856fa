import { z } from 'zod';
import { mistakesOf } from '../../grader/parent/exercise/mistakes.ts';
import type { Services } from '../base/services.ts';
import type { Reader, Row } from '../base/store/store.ts';
import { requireAssignment, requireItem } from '../coursework/assignment.ts';
import { gradeStudents, listStudents } from '../coursework/grade-class.ts';
import { roundScore } from '../coursework/rules/grade.ts';
import { requireRole, type Seat } from '../membership/seats.ts';

const bars = z.array(z.object({ label: z.string(), students: z.int() }));

export const insightsSchema = z.object({
  slug: z.string(),
  title: z.string(),
  students: z.int(),
  graded: z.int(),
  mean: z.number().nullable(),
  median: z.number().nullable(),
  scores: bars,
  attempts: bars,
  mistakes: z.array(
    z.object({
      id: z.string().nullable().describe("Null for failures that match none of the exercise's mistakes."),
      verdict: z
        .string()
        .nullable()
        .describe('Groups the failures that have no id and no diagnosis. With a diagnosis, the commonest.'),
      diagnosis: z.string().nullable().describe('Its summary, which groups the failures that have no id.'),
      hint: z.string().nullable(),
      students: z.int().describe('How many have made it.'),
      still: z
        .array(z.object({ memberId: z.int(), name: z.string(), submissionId: z.int() }))
        .describe('Those whose latest submission has it.'),
    }),
  ),
});

export type Insights = z.output<typeof insightsSchema>;

/** Each band starts at its number and ends before the next. */
const scoreBands = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
const attemptBands = [0, 1, 2, 3, 4, 5, 6, 11];

type Failure = Pick<Row.Grade, 'submissionId' | 'verdict' | 'mistakeId'> & Pick<Row.Feedback, 'diagnosis'>;

/** The Grade's mistake is used where it can be, since that stands in while a regrade's feedback is being made. */
function listFailures(
  db: Reader,
  item: Pick<Row.AssignmentItem, 'assignmentId' | 'exerciseId'>,
): Promise<Failure[]> {
  return db.$queryRaw`
    SELECT h."submissionId", g."verdict", f."diagnosis",
      CASE WHEN g."id" = c."gradingId" THEN c."mistakeId" ELSE f."mistakeId" END AS "mistakeId"
    FROM "HandIn" h
    JOIN "Grade" c ON c."submissionId" = h."submissionId"
    JOIN "Grading" g ON g."id" = COALESCE(h."gradingId", c."gradingId")
    LEFT JOIN "Feedback" f ON f."gradingId" = g."id"
    WHERE h."assignmentId" = ${item.assignmentId} AND h."exerciseId" = ${item.exerciseId} AND g."verdict" <> 'accepted'`;
}

export async function readInsights(
  { store, versions }: Pick<Services, 'store' | 'versions'>,
  seat: Seat,
  { assignmentId, slug }: { assignmentId: number; slug: string },
): Promise<Insights> {
  const { course } = requireRole(seat, 'assistant');
  const assignment = await requireAssignment(store.read, course, assignmentId);
  const item = requireItem(assignment, slug);
  const students = await listStudents(store.read, course);
  const graded = await gradeStudents(
    store.read,
    { course, students, assignments: [{ ...assignment, items: [item] }] },
    (student, grades) => grades.flatMap(({ items }) => items.map(({ grade }) => ({ student, grade }))),
  ).then((each) => each.flat());
  const scores = graded.flatMap(({ grade }) => grade.percent ?? []).sort((a, b) => a - b);

  const failures = await listFailures(store.read, item);
  const histories = graded.map(({ student, grade }) => ({
    student,
    submissionIds: grade.attempts.flatMap(({ standing, attempt }) =>
      standing === 'scored' ? attempt.submissionId : [],
    ),
  }));
  const hints = mistakesOf(await versions.get(item.keptHash ?? item.exercise.currentHash));

  return {
    slug,
    title: item.exercise.title,
    students: students.length,
    graded: scores.length,
    mean: meanOf(scores),
    median: meanOf(scores.slice(Math.ceil(scores.length / 2) - 1, Math.floor(scores.length / 2) + 1)),
    scores: histogram(scores, scoreBands, '100'),
    attempts: histogram(
      graded.map(({ grade }) => grade.attemptsUsed),
      attemptBands,
      '11+',
    ),
    mistakes: tallyMistakes(histories, failures, new Map(hints.map(({ id, hint }) => [id, hint]))),
  };
}

function meanOf(values: number[]): number | null {
  return values.length === 0 ? null : roundScore(values.reduce((sum, value) => sum + value) / values.length);
}

function histogram(values: number[], bands: number[], lastLabel: string): Insights['scores'] {
  return bands.map((from, index) => {
    const next = bands[index + 1] ?? Infinity;
    return {
      label: next === Infinity ? lastLabel : next === from + 1 ? String(from) : `${from}–${next - 1}`,
      students: values.filter((value) => value >= from && value < next).length,
    };
  });
}

/** Counts students, not submissions, so that one who resubmits a bug ten times is one. Named mistakes come first, then diagnoses. */
function tallyMistakes(
  histories: { student: Row.Member; submissionIds: number[] }[],
  failures: Failure[],
  hints: Map<string, string>,
): Insights['mistakes'] {
  const kinds = Map.groupBy(failures, ({ mistakeId, verdict, diagnosis }) =>
    mistakeId ? `mistake ${mistakeId}` : (diagnosis ?? verdict),
  );
  const tallies = [...kinds.values()].map((kind) => {
    const ids = new Set(kind.map(({ submissionId }) => submissionId));
    const byVerdict = [...Map.groupBy(kind, ({ verdict }) => verdict).values()];
    const { mistakeId: id, verdict, diagnosis } = byVerdict.sort((a, b) => b.length - a.length)[0]![0]!;
    return {
      id,
      verdict: id ? null : verdict,
      diagnosis: id ? null : diagnosis,
      hint: (id && hints.get(id)) ?? null,
      students: histories.filter(({ submissionIds }) => submissionIds.some((each) => ids.has(each))).length,
      still: histories.flatMap(({ student, submissionIds }) => {
        const submissionId = submissionIds.at(-1) ?? 0;
        return ids.has(submissionId) ? { memberId: student.id, name: student.name, submissionId } : [];
      }),
    };
  });
  return tallies
    .filter(({ students }) => students > 0)
    .sort(
      (a, b) =>
        Number(!a.id) - Number(!b.id) ||
        Number(!a.diagnosis) - Number(!b.diagnosis) ||
        b.students - a.students ||
        b.still.length - a.still.length,
    );
}
