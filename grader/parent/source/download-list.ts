// The list in each exercise's folder of an assignment's download. It holds the true names, which a folder's name cannot.
import * as z from 'zod/mini';

export const DOWNLOAD_LIST = 'treegrade-download.json';

export const downloadList = z.object({
  format: z.literal(1),
  /** `slug` is the name of the exercise's own folder, and `version` the hash of what the assignment grades with. */
  exercise: z.object({ slug: z.string(), version: z.string() }),
  starter: z.string(),
  submissions: z.array(
    z.object({
      folder: z.string(),
      student: z.string(),
      studentId: z.nullable(z.string()),
      email: z.nullable(z.string()),
      submittedAt: z.string(),
      /** Staff loaded it, so `submittedAt` is not the student's own time. */
      loaded: z.boolean(),
      late: z.boolean(),
      attempt: z.number(),
      counts: z.boolean(),
      score: z.nullable(z.number()),
      /** `name` is where it is in the folder. `path` is what a project calls it, and empty for a single source. */
      files: z.array(z.object({ name: z.string(), path: z.string() })),
    }),
  ),
});

export type DownloadList = z.infer<typeof downloadList>;
