import { z } from 'zod';
import { InputError } from '../../grader/shared/input-error.ts';
import { api, type Route } from '../base/http/route.ts';
import { readTime, timeField } from '../calendar/fields.ts';
import { assignmentParams, seatFor } from '../membership/address.ts';
import { loadWork, openWork, requireTarget } from './load.ts';
import { loadLimits } from './read-work.ts';
import { loadReportSchema } from './report.ts';

const matchesProblem = 'matches must be a JSON object of texts, such as {"ada-l": "ada@example.edu"}.';

const matchesField = z
  .string(matchesProblem)
  .transform((text): unknown => {
    try {
      return JSON.parse(text);
    } catch {
      return null;
    }
  })
  .pipe(z.record(z.string(), z.string(matchesProblem), matchesProblem));

export const loadingApi: Route[] = [
  api({
    method: 'post',
    path: '/courses/:code/assignments/:assignmentId/load',
    summary: "Load a zip of students' work into an assignment, matched to the class list",
    params: assignmentParams,
    query: z.strictObject({ dryRun: z.stringbool().default(false) }),
    body: z.object({
      exercise: z.string().optional().describe('Needed if the assignment has several.'),
      handedInAt: timeField.optional(),
      matches: matchesField
        .optional()
        .describe('JSON: an address, login or ID for a file or student, or "" to leave it out.'),
    }),
    upload: true,
    maxBytes: loadLimits.uploadBytes,
    answer: loadReportSchema,
    async handle(context) {
      const { services, params, body, query, file } = context;
      const seat = await seatFor(context);
      const destination = { assignmentId: params.assignmentId, exercise: body.exercise };
      const target = await requireTarget(services.store.read, seat, destination);
      if (!file) throw new InputError('Send a zip as the file of a multipart form.');
      const handedInAt = readTime('handedInAt', body.handedInAt ?? null, seat.course.timeZone);
      const found = await openWork(services, target, file);
      return loadWork(services, seat, destination, found, { ...query, handedInAt, matches: body.matches });
    },
  }),
];
