import { z } from 'zod';
import { api, page, type Context, type Route } from '../base/http/route.ts';
import { requireAssignment, requireItem } from '../coursework/assignment.ts';
import { assignmentParams, seatFor } from '../membership/address.ts';
import { entriesOf } from './entries.ts';
import { safeName } from './names.ts';
import { streamZip } from './zip-stream.ts';

const query = z.object({
  attempts: z
    .enum(['counting', 'all'], 'The attempts must be counting or all.')
    .default('counting')
    .describe("Each student's submission that counts, or all of theirs."),
  exercise: z.string().optional().describe('Only the exercise with this slug.'),
});

async function sendCode(
  context: Context<z.output<typeof assignmentParams>, z.output<typeof query>>,
): Promise<void> {
  const { services, params, response } = context;
  const { attempts, exercise } = context.query;
  const { course } = await seatFor(context, 'assistant');
  const assignment = await requireAssignment(services.store.read, course, params.assignmentId);
  const items = exercise === undefined ? assignment.items : [requireItem(assignment, exercise)];
  const name = [course.code, assignment.title, exercise, attempts === 'all' ? 'all attempts' : undefined];
  await streamZip(
    response,
    name.flatMap((part) => (part === undefined ? [] : safeName(part))).join(' - '),
    entriesOf(services, { course, assignment, items, attempts }),
  );
}

const download = {
  method: 'get',
  path: '/courses/:code/assignments/:assignmentId/download',
  params: assignmentParams,
  query,
  handle: sendCode,
} as const;

export const downloadRoutes: Route[] = [
  page(download),
  api({
    ...download,
    summary: 'Download the code that was handed in, as a zip that `treegrade grade` reads',
    produces: ['application/zip'],
  }),
];
