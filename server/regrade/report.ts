import { z } from 'zod';
import { verdicts } from '../../grader/shared/result.ts';
import { skipReasons } from '../submissions/regrade-scope.ts';

const standing = z.object({ verdict: z.enum(verdicts), score: z.number(), maxScore: z.number() });

const movedGroup = z.object({
  name: z.string(),
  old: standing.nullable().describe('Null for a group that was added.'),
  new: standing.nullable().describe('Null for a group that was removed.'),
});

const subject = z.object({
  submission: z.int(),
  student: z.string().describe('The e-mail address.'),
  name: z.string(),
  courses: z
    .array(z.string())
    .describe('The codes of the courses that it counts in. None for practice.')
    .default([]),
});

const change = subject.extend({
  direction: z.enum(['up', 'down']),
  oldScore: z.number().nullable().describe('Null for grader-error.'),
  newScore: z.number().nullable(),
  oldMaxScore: z.number(),
  newMaxScore: z.number(),
  oldVerdict: z.enum(verdicts),
  newVerdict: z.enum(verdicts),
  groups: z.array(movedGroup).describe('The groups that moved.'),
});

/** The defaults are for the answers of a 0.1.0 server. */
export const regradeReportSchema = z.object({
  exercise: z.string(),
  version: z.string().describe('The hash of the version that was regraded against.'),
  outcome: z
    .enum(['dry-run', 'applied', 'nothing-to-do', 'held-back', 'undone'])
    .describe('Grades were changed only by `applied` and `undone`. `held-back`: failOnDrop met a drop.'),
  run: z.int().nullable().describe('The id of the regrade that was applied or undone.'),
  course: z.string().nullable().describe('The course that it was limited to.').default(null),
  total: z.int().describe('The submissions that it covers: up + down + same + failed + queued.'),
  up: z.int(),
  down: z.int(),
  same: z.int(),
  failed: z.int().describe('They ended in grader-error, so their grades stand.'),
  queued: z.int().describe('They await their first grade, which will be against the newest version.'),
  graded: z.int().describe('Sources that were run: identical ones once, and none that had its result.'),
  resumed: z.int().describe('Submissions that an interrupted run had already graded.'),
  courses: z
    .array(
      z.object({
        course: z.string().nullable().describe('Null for practice.'),
        total: z.int(),
        up: z.int(),
        down: z.int(),
      }),
    )
    .default([]),
  skipped: z
    .array(
      z.object({
        course: z.string().nullable().describe('Null for a course that you do not teach.'),
        reason: z.enum(skipReasons),
        submissions: z.int(),
      }),
    )
    .default([]),
  changed: z.array(change),
  errors: z.array(subject.extend({ message: z.string() })),
});

export type RegradeReport = z.output<typeof regradeReportSchema>;
export type Change = z.output<typeof change>;
export type Subject = z.output<typeof subject>;
export type MovedGroup = z.output<typeof movedGroup>;
