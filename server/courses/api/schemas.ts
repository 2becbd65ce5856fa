// The API's answers, and how each is made from stored rows.
import { z } from 'zod';
import type { Row } from '../../store/store.ts';
import type { Assignment } from '../assignments/assignment.ts';
import { identityOf } from '../roster/import-roster.ts';
import { courseRoles, type CourseRole } from '../rules/roles.ts';
import { feedbackLevels, scorings } from '../rules/terms.ts';

const text = z.string().nullable();

export const courseSchema = z.object({
  code: z.string(),
  title: z.string(),
  timeZone: z.string(),
  role: z.enum(courseRoles).describe('Yours.'),
  joinCode: text.optional().describe('For staff. Null while joining by code is off.'),
});

export function courseJson(
  { code, title, timeZone, joinCode }: Row.Course,
  role: CourseRole,
): z.output<typeof courseSchema> {
  return { code, title, timeZone, role, ...(role !== 'student' && { joinCode }) };
}

const identitySchema = z.object({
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

const actions = z.enum(['add', 'update', 'restore', 'keep']);

export const importSchema = z.object({
  course: z.string(),
  form: z.string().describe('plain, canvas, moodle or blackboard.'),
  dryRun: z.boolean(),
  counts: z.record(actions, z.int()),
  students: z.array(
    identitySchema.extend({
      row: z.int(),
      action: actions,
      changes: z.array(z.object({ field: z.string(), from: text, to: text })),
    }),
  ),
  absent: z.array(identitySchema).describe('In the course but not in the file. They stay.'),
  notices: z.array(z.string()),
});

export const assignmentSchema = z.object({
  id: z.int(),
  title: z.string(),
  exercises: z
    .array(z.object({ slug: z.string(), weight: z.number() }))
    .describe('For a student, empty until it opens.'),
  points: z.number(),
  opensAt: z.date(),
  dueAt: z.date().nullable(),
  latePenalty: z.number(),
  lateDays: z.int().nullable(),
  maxAttempts: z.int().nullable(),
  scoring: z.enum(scorings),
  feedback: z.enum(feedbackLevels),
  releasedAt: z.date().nullable(),
});

export function assignmentJson(assignment: Assignment, role: CourseRole): z.output<typeof assignmentSchema> {
  const shut = role === 'student' && assignment.opensAt > new Date();
  const exercises = shut
    ? []
    : assignment.items.map(({ exercise, weight }) => ({ slug: exercise.slug, weight }));
  return assignmentSchema.parse({ ...assignment, exercises });
}

const cellSchema = z.object({
  percent: z.number().nullable(),
  attempts: z.int(),
  late: z.boolean(),
  overridden: z.boolean(),
  waiting: z.boolean(),
});

export const gradebookSchema = z.object({
  assignments: z.array(assignmentSchema),
  rows: z.array(
    z.object({
      student: memberSchema,
      grades: z
        .array(z.object({ points: z.number().nullable(), cells: z.array(cellSchema) }))
        .describe('In the order of the assignments, with a cell for each of their exercises.'),
      total: z.number(),
    }),
  ),
  students: z.int().describe('On all pages.'),
  page: z.int(),
  pages: z.int(),
});

export const linkSchema = z.object({ link: z.string().describe('It works once.') });
