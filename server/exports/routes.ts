import { z } from 'zod';
import { sendTable } from '../base/http/download.ts';
import { api, idField, page, type Context, type Route } from '../base/http/route.ts';
import { courseParams, seatFor } from '../membership/address.ts';
import { exportFormats, exportGrades } from './export-grades.ts';
import { readGradeSheet } from './sheet.ts';

const exportQuery = z.object({
  format: z.enum(exportFormats, 'The format must be plain, canvas or moodle.').default('plain'),
  assignment: idField.optional().describe('Only this assignment.'),
});

async function sendGrades(context: Context<{ code: string }, z.output<typeof exportQuery>>): Promise<void> {
  const { format, assignment } = context.query;
  const seat = await seatFor(context);
  const csv = exportGrades(await readGradeSheet(context.services.store.read, seat, assignment), format);
  sendTable(context.response, `${seat.course.code}-grades-${format}`, csv);
}

const download = {
  method: 'get',
  path: '/courses/:code/export',
  params: courseParams,
  query: exportQuery,
  handle: sendGrades,
} as const;

export const exportRoutes: Route[] = [
  page(download),
  api({
    ...download,
    summary: 'Download the grades as plain CSV, or as Canvas or Moodle imports them',
    produces: ['text/csv'],
  }),
];
