import { z } from 'zod';
import { InputError } from '../../grader/shared/input-error.ts';
import { api, type Route } from '../base/http/route.ts';
import { courseParams, seatFor } from '../membership/address.ts';
import { identitySchema } from '../membership/json.ts';
import { importerRole, importRoster } from './import-roster.ts';
import { tableLimits } from './tables/table.ts';

const text = z.string().nullable();
const actions = z.enum(['add', 'update', 'restore', 'keep']);

const importSchema = z.object({
  course: z.string(),
  form: z.string().describe('plain, canvas, moodle or blackboard.'),
  dryRun: z.boolean(),
  counts: z.record(actions, z.int()),
  students: z.array(
    identitySchema.extend({
      row: z.int(),
      action: actions,
      changes: z.array(z.object({ field: z.string(), from: text, to: text })),
    }),
  ),
  absent: z.array(identitySchema).describe('In the course but not in the file. They stay.'),
  notices: z.array(z.string()),
});

export const rosterApi: Route[] = [
  api({
    method: 'post',
    path: '/courses/:code/roster',
    summary: 'Import a roster, sent as a file or as text',
    params: courseParams,
    query: z.strictObject({ dryRun: z.stringbool().default(false) }),
    body: z.strictObject({ text: z.string().optional() }),
    upload: true,
    maxBytes: tableLimits.fileBytes,
    answer: importSchema,
    async handle(context) {
      const { services, file, body, query } = context;
      const seat = await seatFor(context, importerRole);
      if (!file && body.text === undefined)
        throw new InputError('Send the roster as a file, or as "text" in JSON.');
      return importRoster(services, seat, file?.bytes ?? Buffer.from(body.text ?? ''), query);
    },
  }),
];
