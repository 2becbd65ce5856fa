import { z } from 'zod';
import { idField } from '../base/http/route.ts';

export const mostCharacters = 5000;

const noText = 'Write the comment first.';

export const textField = z
  .string(noText)
  .overwrite((text) => text.replace(/\r\n?/g, '\n').toWellFormed())
  .trim()
  .min(1, noText)
  .max(mostCharacters, `A comment has at most ${mostCharacters.toLocaleString('en')} characters.`)
  .regex(/^[\P{Cc}\n\t]*$/u, 'A comment is plain text, and this one holds a control character.');

export const commentsQuery = z.object({
  assignment: idField.optional().describe("Only the comments of this assignment's course."),
});

const noLine = 'Give the line as a whole number, counted from 1.';

export const commentFields = z.strictObject({
  line: z.int(noLine).min(1, noLine),
  text: textField,
  file: z.string().max(1000).nullish().describe('Needed where the submission has several files.'),
  assignment: idField
    .optional()
    .describe('This or `course` is needed where two of your courses share the submission.'),
  course: z.string().max(100).optional(),
  savePhrase: z.boolean().optional().describe("For staff: add the text to the course's saved phrases too."),
});

export type NewComment = z.output<typeof commentFields>;

export const commentSchema = z.object({
  id: z.int(),
  file: z.string().nullable(),
  line: z.int(),
  text: z.string().describe('Plain text.'),
  author: z.string(),
  fromStaff: z.boolean(),
  createdAt: z.date(),
  course: z.string(),
  assignment: z.int().nullable(),
  withheld: z.boolean().describe('The student does not see it until grades are released.'),
  mayDelete: z.boolean(),
});

export type CommentView = z.output<typeof commentSchema>;
