import * as z from 'zod';

export const label = z.string().trim().min(1).max(100);

/** What an exercise may set, whether the kit or a Jest spec grades it. */
export const commonSettings = {
  title: label,
  topic: label,
  difficulty: z.enum(['easy', 'medium', 'hard']),
  order: z.int32().default(1000),
  fixTheBug: z.boolean().default(false),
  hints: z.boolean().default(true),
  libraries: z.boolean().optional(),
};
