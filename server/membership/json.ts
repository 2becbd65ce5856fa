// How the API tells of a course and of its members.
import { z } from 'zod';
import type { Row } from '../base/store/store.ts';
import { identityOf } from './identity.ts';
import { courseRoles, type CourseRole } from './roles.ts';

const text = z.string().nullable();

export const courseSchema = z.object({
  code: z.string(),
  title: z.string(),
  timeZone: z.string(),
  role: z.enum(courseRoles).describe('Yours.'),
  archived: z.boolean(),
  joinCode: text.optional().describe('For staff. Null while joining by code is off.'),
});

export function courseJson(
  { code, title, timeZone, joinCode, archivedAt }: Row.Course,
  role: CourseRole,
): z.output<typeof courseSchema> {
  return {
    code,
    title,
    timeZone,
    role,
    archived: archivedAt !== null,
    ...(role !== 'student' && { joinCode }),
  };
}

export const identitySchema = z.object({
  name: z.string(),
  email: text,
  studentId: text,
  section: text,
  login: text,
  canvasId: text,
});

export const memberSchema = identitySchema.extend({
  id: z.int(),
  role: z.string(),
  fromRoster: z.boolean(),
  claimed: z.boolean(),
  removed: z.boolean(),
});

export function memberJson(member: Row.Member): z.output<typeof memberSchema> {
  const { id, role, fromRoster, userId, removedAt } = member;
  return {
    id,
    ...identityOf(member),
    role,
    fromRoster,
    claimed: userId !== null,
    removed: removedAt !== null,
  };
}
