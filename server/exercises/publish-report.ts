import { z } from 'zod';

export const publishReportSchema = z.object({
  passed: z.boolean().describe('When any check fails, none of the exercises is published.'),
  exercises: z.array(
    z.object({
      slug: z.string().describe('Once published, the slug that addresses use.'),
      outcome: z
        .enum(['published', 'unchanged', 'failed', 'held-back', 'would-publish'])
        .describe('`would-publish` comes only from a dry run.'),
      version: z.string().nullable(),
      problems: z.array(z.object({ file: z.string(), line: z.int(), message: z.string() })),
      submissions: z.int().describe('How many are stored. They keep their grades until a regrade.'),
    }),
  ),
});

export type PublishReport = z.output<typeof publishReportSchema>;
