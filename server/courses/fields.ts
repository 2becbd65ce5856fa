import { z } from 'zod';
import { findTimeZone } from './rules/course-time.ts';

export function lineField(what: string, max: number): z.ZodString {
  return z
    .string(`Enter ${what}.`)
    .trim()
    .min(1, `Enter ${what}.`)
    .max(max, `Enter ${what} of at most ${max} characters.`)
    .regex(/^\P{Cc}*$/u, `Enter ${what} as one line of plain text.`);
}

export function numberField(what: string, min: number, max: number): z.ZodNumber {
  const error = `${what} must be a number from ${min} to ${max}.`;
  return z.number(error).min(min, error).max(max, error);
}

export function countField(what: string, min: number, max: number): z.ZodNumber {
  const error = `${what} must be a whole number from ${min} to ${max}.`;
  return z.number(error).int(error).min(min, error).max(max, error);
}

export const timeField = z
  .string('Enter a date and time.')
  .trim()
  .max(40, 'Enter a date and time.')
  .describe("ISO 8601. Without an offset, it is in the course's time zone.");

const timeZoneField = z
  .string('Enter a time zone.')
  .trim()
  .refine((name) => findTimeZone(name) !== undefined, {
    error: ({ input }) =>
      `"${String(input).slice(0, 60)}" is not a time zone. Use a name such as America/Chicago or Europe/Paris.`,
  })
  .overwrite((name) => findTimeZone(name) ?? name);

export const courseSettingsFields = z.object({ title: lineField('a title', 200), timeZone: timeZoneField });

export const newCourseFields = z.object({
  code: lineField('a course code', 40).regex(
    /^([\p{L}\p{N}][\p{L}\p{N} ._-]*)?$/u,
    'A course code starts with a letter or digit, and has only those, spaces, dots, dashes and underscores.',
  ),
  title: courseSettingsFields.shape.title.optional(),
  timeZone: timeZoneField.default('UTC'),
});

export const joinFields = z.object({ joinCode: lineField('the join code', 40) });
