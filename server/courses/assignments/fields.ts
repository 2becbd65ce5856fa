import { z } from 'zod';
import { InputError } from '../../../grader/shared/input-error.ts';
import { countField, lineField, numberField, timeField } from '../fields.ts';
import { courseTimeField, parseCourseTime } from '../rules/course-time.ts';
import { feedbackLevels, scorings } from '../rules/terms.ts';

const noExercise = 'Choose at least one exercise.';

export const assignmentFields = z.strictObject({
  title: lineField('a title', 200),
  exercises: z
    .array(
      z.strictObject({
        slug: lineField('a slug', 200),
        weight: numberField('A weight', 0.01, 1000).default(1),
      }),
      noExercise,
    )
    .min(1, noExercise)
    .max(100, 'An assignment has at most 100 exercises.'),
  points: numberField('Points', 0, 10_000).default(100),
  opensAt: timeField.nullable().default(null).describe('Null: now, or as it was.'),
  dueAt: timeField.nullable().default(null),
  latePenalty: numberField('The late penalty', 0, 100)
    .default(0)
    .describe('Per cent of the score, a calendar day.'),
  lateDays: countField('Late days', 0, 365).nullable().default(null).describe('Null: it never closes.'),
  maxAttempts: countField('The limit on attempts', 1, 1000).nullable().default(null),
  scoring: z.enum(scorings, 'The score that counts must be best or last.').default('best'),
  feedback: z.enum(feedbackLevels, 'Feedback must be full, no-hints or examples-only.').default('full'),
});

export type AssignmentInput = z.output<typeof assignmentFields>;

export const extensionFields = z.strictObject({
  dueAt: timeField.nullable().default(null),
  extraAttempts: countField('Extra attempts', 0, 1000).default(0),
});

export const overrideFields = z.strictObject({
  score: numberField('The score', 0, 100).describe('Per cent. No late penalty is taken from it.'),
  comment: lineField('a comment', 1000).describe('The student sees it.'),
});

/** A form shows a time only to the minute, so one that comes back as it was shown stays exactly as it was. */
export function readTime(
  label: string,
  text: string | null,
  zone: string,
  before: Date | null = null,
): Date | null {
  if (text === null) return null;
  if (before && text === courseTimeField(before, zone)) return before;
  const time = parseCourseTime(text, zone);
  if (typeof time === 'string') throw new InputError(`${label}: ${time}.`);
  return time;
}
