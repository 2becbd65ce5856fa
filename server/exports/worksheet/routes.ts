import { z } from 'zod';
import { InputError } from '../../../grader/shared/input-error.ts';
import { api, page, type Route } from '../../base/http/route.ts';
import { inThread } from '../../base/thread.ts';
import { requireAssignment } from '../../coursework/assignment.ts';
import { assignmentParams, coursePath, seatFor, type CourseContext } from '../../membership/address.ts';
import { renderCoursePage } from '../../membership/course-page.ts';
import { placeFinder } from '../../membership/place-finder.ts';
import { tableLimits } from '../../roster/tables/table.ts';
import { matchable, readGradeSheet } from '../sheet.ts';
import { fillWorksheet, type FilledWorksheet } from './fill.ts';
import type { readWorksheet } from './read-worksheet.ts';

type Context = CourseContext<typeof assignmentParams>;

async function fillUpload(context: Context): Promise<FilledWorksheet> {
  const { services, params, file } = context;
  const { assignments, students } = await readGradeSheet(
    services.store.read,
    await seatFor(context),
    params.assignmentId,
  );
  if (!file) throw new InputError("Choose the worksheet that Moodle's assignment gave you.");
  const worksheet = await inThread<typeof readWorksheet>('worksheet')(file.bytes);
  const outOf = assignments[0]!.points;
  if (outOf === 0) throw new InputError('This assignment is out of 0 points, so it has no grades to give.');
  const marks = matchable(students).map((student) => {
    const { points } = student.grades[0]!;
    return { ...student, share: points === null ? null : points / outOf };
  });
  const find = placeFinder(marks);
  return fillWorksheet(worksheet, marks, ({ name, email }) => {
    // A name counts only from the class list, and only where no address says that it is somebody else.
    const named = (): typeof marks =>
      (find(name)?.places ?? []).filter((mark) => mark.fromRoster && !(email && mark.email));
    const [mark, rival] = (email ? find(email)?.places : undefined) ?? named();
    return rival ? undefined : mark;
  });
}

async function show(context: Context, filled?: FilledWorksheet): Promise<void> {
  const seat = await seatFor(context, 'assistant');
  const { id, title } = await requireAssignment(
    context.services.store.read,
    seat.course,
    context.params.assignmentId,
  );
  renderCoursePage(context.response, seat, 'worksheet', {
    title: "Fill in Moodle's worksheet",
    tab: 'Assignments',
    assignment: { title, href: `${coursePath(seat.course)}/assignments/${id}` },
    filled: filled && { ...filled, base64: Buffer.from(filled.csv).toString('base64') },
  });
}

const address = { path: '/courses/:code/assignments/:assignmentId/worksheet', params: assignmentParams };
const upload = { ...address, method: 'post', upload: true, maxBytes: tableLimits.fileBytes } as const;

export const worksheetRoutes: Route[] = [
  page({ ...address, method: 'get', handle: (context) => show(context) }),
  page({
    ...upload,
    handle: async (context) => show(context, await fillUpload(context)),
    showAgain: (context) => show(context),
  }),
  api({
    ...upload,
    summary: "Fill in Moodle's offline grading worksheet, sent as a file, with an assignment's grades",
    answer: z.object({ csv: z.string(), filled: z.int(), notices: z.array(z.string()) }),
    handle: fillUpload,
  }),
];
