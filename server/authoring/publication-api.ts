import { z } from 'zod';
import { answerWithProgress, progressMediaType } from '../base/http/progress-stream.ts';
import { api, type Route } from '../base/http/route.ts';
import { checkAndPublish, publisherFor } from '../exercises/check-and-publish.ts';
import { exerciseSource } from '../exercises/params.ts';
import { publishReportSchema } from '../exercises/publish-report.ts';
import { runUnstored } from '../submissions/run.ts';
import { maxUploadBytes } from './zip.ts';

export const publicationApi: Route[] = [
  api({
    method: 'post',
    path: '/publications',
    summary: 'Check exercises and, if all pass, publish them. A failed check is a 422 with the same report',
    body: z.strictObject({
      exercises: z.array(exerciseSource).min(1).max(100),
      dryRun: z.boolean().optional().describe('Check them and say which have changed, but publish nothing.'),
    }),
    maxBytes: maxUploadBytes,
    answer: publishReportSchema.optional(),
    produces: [progressMediaType],
    async handle(context) {
      const { services, user, body, response } = context;
      const publisher = publisherFor(user);
      const report = await answerWithProgress(context, (watcher) =>
        runUnstored(services, user, '', () =>
          checkAndPublish(services, publisher, body.exercises, { ...watcher, dryRun: body.dryRun }),
        ),
      );
      if (report?.passed === false) response.status(422);
      return report;
    },
  }),
];
