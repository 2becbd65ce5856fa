import { z } from 'zod';

export const slugParams = z.object({ slug: z.string().regex(/^[\w.~-]{1,200}$/) });

export const exerciseSource = z.object({
  slug: z.string().describe("The name of the exercise's folder."),
  files: z.record(z.string(), z.string()).describe('Text by path, with forward slashes.'),
});
