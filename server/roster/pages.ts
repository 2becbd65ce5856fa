import { z } from 'zod';
import { InputError } from '../../grader/shared/input-error.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { page, type Route } from '../base/http/route.ts';
import { courseParams, coursePath, seatFor, type CourseContext } from '../membership/address.ts';
import { renderCoursePage } from '../membership/course-page.ts';
import { describeCounts, importerRole, importRoster, type ImportReport } from './import-roster.ts';
import { tableLimits } from './tables/table.ts';

const formNames = {
  plain: 'a plain list',
  canvas: 'a Canvas export',
  moodle: 'a Moodle export',
  blackboard: 'a Blackboard export',
};
const actionBadges = {
  add: { label: 'New', tone: 'good' },
  update: { label: 'Updated', tone: 'info' },
  restore: { label: 'Put back', tone: 'warn' },
  keep: { label: 'Unchanged', tone: '' },
};

const rosterFields = z.object({
  text: z.string().default(''),
  /** The file that was previewed, in Base64, so that nothing is stored until the import. */
  previewed: z.base64().optional(),
});

async function showImport(context: CourseContext): Promise<void> {
  const seat = await seatFor(context, importerRole);
  renderCoursePage(context.response, seat, 'roster', {
    title: 'Import a class list',
    tab: 'People',
    form: context.body,
  });
}

function presentReport(report: ImportReport): object {
  return {
    ...report,
    formName: formNames[report.form],
    summary: describeCounts(report.counts),
    students: report.students.map((student) => ({ ...student, badge: actionBadges[student.action] })),
  };
}

export const rosterPages: Route[] = [
  page({ method: 'get', path: '/courses/:code/roster', params: courseParams, handle: showImport }),
  page({
    method: 'post',
    path: '/courses/:code/roster',
    params: courseParams,
    body: rosterFields,
    upload: true,
    maxBytes: 1.4 * tableLimits.fileBytes,
    async handle(context) {
      const { services, body, file, response } = context;
      const seat = await seatFor(context, importerRole);
      if (body.previewed) {
        const { counts } = await importRoster(services, seat, Buffer.from(body.previewed, 'base64'), {
          dryRun: false,
        });
        return redirectWithNotice(
          response,
          `${coursePath(seat.course)}/people`,
          `Imported: ${describeCounts(counts)}.`,
        );
      }
      if (!file && body.text.trim() === '') throw new InputError('Choose a file, or paste a list.');
      const bytes = file?.bytes ?? Buffer.from(body.text);
      renderCoursePage(response, seat, 'roster-preview', {
        title: 'Check the class list',
        tab: 'People',
        report: presentReport(await importRoster(services, seat, bytes, { dryRun: true })),
        previewed: bytes.toString('base64'),
      });
    },
    showAgain: showImport,
  }),
];
