import { z } from 'zod';
import { mistakesOf } from '../../grader/parent/exercise/mistakes.ts';
import type { Services } from '../base/services.ts';
import type { Row } from '../base/store/store.ts';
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
      verdict: z.string().nullable().describe('Groups the failures that have no id.'),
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

  const failures = await store.read.grade.findMany({
    where: {
      exerciseId: item.exerciseId,
      verdict: { not: 'accepted' },
      submission: { user: { members: { some: { courseId: course.id } } } },
    },
    select: { submissionId: true, verdict: true, mistakeId: true },
  });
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

/** Counts students, not submissions, so that one who resubmits a bug ten times is one. Named mistakes come first. */
function tallyMistakes(
  histories: { student: Row.Member; submissionIds: number[] }[],
  failures: Pick<Row.Grade, 'submissionId' | 'verdict' | 'mistakeId'>[],
  hints: Map<string, string>,
): Insights['mistakes'] {
  const kinds = Map.groupBy(failures, ({ mistakeId, verdict }) =>
    mistakeId ? `mistake ${mistakeId}` : verdict,
  );
  const tallies = [...kinds.values()].map((kind) => {
    const ids = new Set(kind.map(({ submissionId }) => submissionId));
    const { mistakeId: id, verdict } = kind[0]!;
    return {
      id,
      verdict: id ? null : verdict,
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
      (a, b) => Number(!a.id) - Number(!b.id) || b.students - a.students || b.still.length - a.still.length,
    );
}
