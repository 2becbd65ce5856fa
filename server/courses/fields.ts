import { z } from 'zod';
import { countField, lineField } from '../base/http/fields.ts';
import { timeZoneField } from '../calendar/fields.ts';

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

export const copyFields = z.object({
  code: newCourseFields.shape.code,
  title: newCourseFields.shape.title.describe("By default the original's."),
  shiftDays: countField('The days to move the dates by', -3650, 3650),
});
