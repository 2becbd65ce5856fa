import { z } from 'zod';
import { InputError } from '../../grader/shared/input-error.ts';
import { courseTimeField, findTimeZone, parseCourseTime } from './course-time.ts';

export const timeField = z
  .string('Enter a date and time.')
  .trim()
  .max(40, 'Enter a date and time.')
  .describe("ISO 8601. Without an offset, it is in the course's time zone.");

export const timeZoneField = z
  .string('Enter a time zone.')
  .trim()
  .refine((name) => findTimeZone(name) !== undefined, {
    error: ({ input }) =>
      `"${String(input).slice(0, 60)}" is not a time zone. Use a name such as America/Chicago or Europe/Paris.`,
  })
  .overwrite((name) => findTimeZone(name) ?? name);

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
