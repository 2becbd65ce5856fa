// What the pages and the API take, and what the API answers.
import { z } from 'zod';
import { formText } from '../base/http/form-fields.ts';
import { idField } from '../base/http/route.ts';
import { slugParams } from '../exercises/params.ts';
import { codeFields, NO_CODE } from '../submissions/code-fields.ts';

const files = z
  .record(z.string(), z.string(), 'Send the files as an object of text by path.')
  .describe('Text by path, with forward slashes.');

export const draftParams = z.object({ draftId: idField });
export const versionParams = slugParams.extend({ number: idField });

export const beginningBody = z.object({
  name: z.preprocess(formText, z.string().optional()).describe("By default a copy's or a zip's own."),
  copyOf: z.preprocess(formText, z.string().optional()).describe('The slug of an exercise to copy.'),
  files: files.optional(),
  jest: z
    .object({ spec: z.string(), solution: z.string(), imported: files.optional() })
    .transform(({ spec, solution, imported = {} }) => ({
      spec: { path: 'spec.ts', text: spec },
      solution: { path: 'solution.ts', text: solution },
      imported: Object.entries(imported).map(([path, text]) => ({ path, text })),
    }))
    .optional()
    .describe(
      'The text of a Jest spec, of a solution that passes it, and of the files that the solution imports.',
    ),
});

export const saveBody = z.object({
  revision: z.int().describe('The revision that was edited. If there is a newer one, the answer is 409.'),
  files,
});

export const editBody = z.object({
  version: idField.optional().describe("The number of a version whose files are to replace the draft's."),
});

export const trialBody = z.object(codeFields, NO_CODE);

// Strict, since a misspelt field would otherwise publish to the wrong people.
export const publishBody = z.strictObject({
  revision: z.int().optional().describe('Refuse unless the draft is at this revision.'),
  forEverybody: z.boolean().optional().describe('For an administrator. Otherwise a new exercise is private.'),
});

const side = z.union([z.literal('draft'), idField], 'Compare versions by their numbers, or with "draft".');
export const sidesQuery = z.object({ from: side, to: side });

export const draftSummarySchema = z.object({
  id: z.int(),
  name: z.string(),
  revision: z.int().describe('Goes up with each change.'),
  updatedAt: z.date(),
});
export const draftSchema = draftSummarySchema.extend({ files });
export const startedDraftSchema = draftSchema.extend({
  skipped: z.array(z.string()).describe('Files of the zip that are no part of the exercise.'),
});

const problem = z.object({ file: z.string(), line: z.int(), message: z.string() });

export const previewSchema = z.object({
  revision: z.int(),
  html: z.string().describe('Sanitised, with the examples drawn unless there is a problem.'),
  problem: problem.nullable().describe('What keeps the draft from building.'),
  declarations: z
    .string()
    .nullable()
    .describe('The node classes as TypeScript; null while exercise.ts is faulty.'),
});

const survivor = z.object({
  file: z.string().optional().describe('Absent when the reference is solution.ts alone.'),
  line: z.int(),
  change: z.string(),
  diff: z.string(),
  reason: z
    .string()
    .nullable()
    .describe('Why it is equivalent. Null fails the check, unless a Jest spec grades the exercise.'),
});

const scored = z.object({ name: z.string(), score: z.number().nullable() });

export const checkSchema = z.object({
  revision: z.int().describe('The revision that was checked.'),
  passed: z.boolean(),
  problems: z.array(problem),
  warnings: z
    .array(problem)
    .describe('Where the groups do not tell a slip from a stub. They never fail the check.'),
  scores: z
    .object({
      maxScore: z.number(),
      mistakes: z.array(scored),
      stubs: z.array(scored),
      traits: z
        .array(z.object({ name: z.string(), score: z.number(), groups: z.array(z.string()) }))
        .describe(
          'For code that is wrong on just the inputs with this trait, and the groups that hold those.',
        ),
    })
    .nullable()
    .describe('What wrong code earns. Null when the check stopped before that.'),
  mutation: z
    .object({ total: z.int(), caught: z.int(), survivors: z.array(survivor) })
    .nullable()
    .describe('Null when the check stopped before mutation testing.'),
});

export const publicationSchema = checkSchema.extend({
  published: z
    .object({
      slug: z.string(),
      version: z.string(),
      number: z.int(),
      changed: z.boolean().describe('False when this content was the newest version already.'),
      outdated: z.int().describe('Submissions whose grades a regrade could change.'),
    })
    .nullable(),
});

export const versionSchema = z.object({
  number: z.int(),
  hash: z.string(),
  publishedAt: z.date(),
  publishedBy: z.string().nullable(),
});

export const fileChangeSchema = z.object({
  path: z.string(),
  status: z.enum(['added', 'removed', 'changed']),
  hunks: z.array(z.object({ oldStart: z.int(), newStart: z.int(), lines: z.array(z.string()) })),
});

export type DraftCheck = z.output<typeof checkSchema>;
export type DraftPublication = z.output<typeof publicationSchema>;
