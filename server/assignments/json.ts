import { z } from 'zod';
import type { Assignment } from '../coursework/assignment.ts';
import { feedbackLevels, scorings } from '../coursework/rules/terms.ts';
import type { CourseRole } from '../membership/roles.ts';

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
