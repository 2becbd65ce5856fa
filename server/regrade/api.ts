import { z } from 'zod';
import { validateExerciseSource } from '../../grader/parent/exercise/source.ts';
import { limits } from '../../grader/shared/limits.ts';
import { answerWithProgress, progressMediaType } from '../base/http/progress-stream.ts';
import { api, idField, type Route } from '../base/http/route.ts';
import { exerciseSource, slugParams } from '../exercises/params.ts';
import { regrade } from './regrade.ts';
import { regradeReportSchema } from './report.ts';
import { undoRegrade } from './undo.ts';

const limitFields = {
  course: z
    .string()
    .max(100)
    .optional()
    .describe("A course's code. Only its grades change, and its assignments take the newest version."),
  assignment: idField.optional().describe('Only this assignment of that course.'),
};

// Strict, so that a misspelt `dryRun` is refused instead of changing grades.
const regradeBody = z.strictObject({
  ...limitFields,
  dryRun: z.boolean().optional(),
  against: exerciseSource.optional().describe('An unpublished exercise to try. That is always a dry run.'),
  failOnDrop: z.boolean().optional().describe('Apply nothing if a score would fall.'),
  version: z.string().optional().describe('Refuse unless this is the hash of the newest version.'),
});

const undoBody = z.strictObject({
  ...limitFields,
  dryRun: z.boolean().optional(),
  run: idField.optional().describe('Refuse unless this is the regrade to be undone.'),
});

const maxBytes = 4 * limits.exerciseBytes;

export const regradeApi: Route[] = [
  api({
    method: 'post',
    path: '/exercises/:slug/regrades',
    summary:
      "Regrade an exercise's stored submissions against its newest version, or see what that would change",
    params: slugParams,
    body: regradeBody,
    maxBytes,
    answer: regradeReportSchema.optional(),
    produces: [progressMediaType],
    handle(context) {
      const { services, user, params, body } = context;
      if (body.against) validateExerciseSource(body.against);
      return answerWithProgress(context, (watcher) =>
        regrade(services, user, params.slug, { ...body, ...watcher }),
      );
    },
  }),
  api({
    method: 'post',
    path: '/exercises/:slug/regrades/undo',
    summary: "Give back the grades that an exercise's last regrade replaced",
    params: slugParams,
    body: undoBody,
    answer: regradeReportSchema,
    handle: ({ services, user, params, body }) => undoRegrade(services, user, params.slug, body),
  }),
];
