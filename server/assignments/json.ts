import { z } from 'zod';
import { fingerprintOf } from '../base/fingerprint.ts';
import type { Assignment } from '../coursework/assignment.ts';
import { feedbackLevels, scorings } from '../coursework/rules/terms.ts';

export const assignmentSchema = z.object({
  id: z.int(),
  title: z.string(),
  description: z.string().nullable(),
  exercises: z.array(z.object({ slug: z.string(), weight: z.number() })),
  points: z.number(),
  opensAt: z.date(),
  dueAt: z.date().nullable(),
  sections: z.array(z.object({ section: z.string(), dueAt: z.date() })),
  latePenalty: z.number(),
  lateDays: z.int().nullable(),
  maxAttempts: z.int().nullable(),
  scoring: z.enum(scorings),
  feedback: z.enum(feedbackLevels),
  releasedAt: z.date().nullable(),
});

export function assignmentJson(assignment: Assignment): z.output<typeof assignmentSchema> {
  const exercises = assignment.items.map(({ exercise, weight }) => ({ slug: exercise.slug, weight }));
  return assignmentSchema.parse({ ...assignment, exercises });
}

export function assignmentFingerprint(assignment: Assignment): string {
  return fingerprintOf(assignmentJson(assignment));
}
