import { z } from 'zod';
import { countField, lineField, numberField } from '../base/http/fields.ts';
import { timeField } from '../calendar/fields.ts';
import { feedbackLevels, scorings } from '../coursework/rules/terms.ts';

const noExercise = 'Choose at least one exercise.';

export const assignmentFields = z.strictObject({
  title: lineField('a title', 200),
  description: z
    .string('The description must be text.')
    .trim()
    .max(20_000, 'A description has at most 20,000 characters.')
    .nullish()
    .describe('Markdown. Left out: as it was.'),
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
  sections: z
    .array(z.strictObject({ section: lineField('a section', 254), dueAt: timeField }))
    .max(500, 'At most 500 sections can have a due time.')
    .optional()
    .describe("Due times that hold in place of the class's. Left out: as they were."),
  latePenalty: numberField('The late penalty', 0, 100)
    .default(0)
    .describe('Per cent of the score, a calendar day.'),
  lateDays: countField('Late days', 0, 365).nullable().default(null).describe('Null: it never closes.'),
  maxAttempts: countField('The limit on attempts', 1, 1000).nullable().default(null),
  scoring: z.enum(scorings, 'The score that counts must be best or last.').default('best'),
  feedback: z.enum(feedbackLevels, 'Feedback must be full, no-hints or examples-only.').default('full'),
});

export type AssignmentInput = z.output<typeof assignmentFields>;
