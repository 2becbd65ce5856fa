import { z } from 'zod';
import { findTimeZone } from './course-time.ts';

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
