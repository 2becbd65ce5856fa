import { z } from 'zod';
import { InputError } from '../../grader/shared/input-error.ts';
import { redirectWithNotice } from '../base/http/notice.ts';
import { page, type Context, type Route } from '../base/http/route.ts';
import { readTime, timeField } from '../calendar/fields.ts';
import { requireAssignment } from '../coursework/assignment.ts';
import { listStudents } from '../coursework/grade-class.ts';
import { assignmentParams, coursePath, seatFor } from '../membership/address.ts';
import { renderCoursePage } from '../membership/course-page.ts';
import { sortMembers } from '../membership/find-members.ts';
import { describeMember } from '../membership/identity.ts';
import { loaderRole, loadWork, openWork, requireTarget } from './load.ts';
import { loadLimits, workSchema } from './read-work.ts';
import { describeCounts, type LoadReport } from './report.ts';

type Params = z.output<typeof assignmentParams>;

const foundSchema = z.object({
  works: z
    .array(workSchema.refine(({ source, problem }) => (source ?? problem) !== undefined))
    .max(loadLimits.works),
  notices: z.array(z.string()),
});

const fields = z.object({
  exercise: z.string().optional(),
  handedInAt: timeField.default(''),
  /** What was found in the zip, so that nothing is stored until it is loaded. */
  previewed: z.string().optional(),
  /** Whose each work is, in order. */
  who: z.union([z.string().transform((one) => [one]), z.array(z.string())]).default([]),
});

const reasons: Record<NonNullable<LoadReport['works'][number]['matchedBy']>, string> = {
  'canvas-id': 'Same Canvas ID',
  address: 'Same address',
  login: 'Same login',
  'student-id': 'Same student ID',
  name: 'Same name',
  'part-of-name': 'Part of the name fits: check it',
  staff: 'Your choice',
};

function unpack(previewed: string): z.output<typeof foundSchema> {
  try {
    return foundSchema.parse(JSON.parse(Buffer.from(previewed, 'base64url').toString()));
  } catch {
    throw new InputError('The preview came back damaged. Choose the zip again.');
  }
}

async function show(context: Context<Params>, preview?: object): Promise<void> {
  const seat = await seatFor(context, loaderRole);
  const assignment = await requireAssignment(
    context.services.store.read,
    seat.course,
    context.params.assignmentId,
  );
  renderCoursePage(context.response, seat, preview ? 'load-preview' : 'load', {
    title: preview ? 'Check whose work it is' : 'Load work from files',
    tab: 'Assignments',
    assignment: { ...assignment, href: `${coursePath(seat.course)}/assignments/${assignment.id}` },
    form: context.body,
    ...preview,
  });
}

/** `typed` is what the staff had chosen, when that was refused. */
async function showPreview(
  context: Context<Params, unknown, z.output<typeof fields>>,
  found: z.output<typeof foundSchema>,
  typed: string[] = [],
): Promise<void> {
  const { services, params, body } = context;
  const seat = await seatFor(context);
  const handedInAt = readTime('Handed in', body.handedInAt || null, seat.course.timeZone);
  const report = await loadWork(services, seat, { ...params, ...body }, found, { dryRun: true, handedInAt });
  return show(context, {
    report,
    summary: describeCounts(report.counts),
    rows: report.works.map((work, index) => ({
      ...work,
      who: typed[index] ?? work.member,
      note: work.why ?? reasons[work.matchedBy!],
      isUnreadable: found.works[index]!.problem !== undefined,
      isDoubtful: work.action === 'skip' || work.matchedBy === 'part-of-name',
    })),
    students: sortMembers(await listStudents(services.store.read, seat.course)).map(describeMember),
    previewed: Buffer.from(JSON.stringify(found)).toString('base64url'),
  });
}

async function previewOrLoad(context: Context<Params, unknown, z.output<typeof fields>>): Promise<void> {
  const { services, params, body, file, response } = context;
  const seat = await seatFor(context);
  const destination = { ...params, ...body };
  const target = await requireTarget(services.store.read, seat, destination);
  if (body.previewed === undefined) {
    if (!file) throw new InputError('Choose a zip.');
    return showPreview(context, await openWork(services, target, file));
  }
  const found = unpack(body.previewed);
  const { counts } = await loadWork(services, seat, destination, found, {
    dryRun: false,
    handedInAt: readTime('Handed in', body.handedInAt || null, seat.course.timeZone),
    matches: Object.fromEntries(found.works.map(({ file }, index) => [file, body.who[index] ?? ''])),
  });
  redirectWithNotice(
    response,
    `${coursePath(seat.course)}/gradebook?assignment=${params.assignmentId}`,
    `Loaded: ${describeCounts(counts)}. The scores appear as they are graded.`,
  );
}

const address = { path: '/courses/:code/assignments/:assignmentId/load', params: assignmentParams };

export const loadingPages: Route[] = [
  page({ ...address, method: 'get', handle: (context) => show(context) }),
  page({
    ...address,
    method: 'post',
    body: fields,
    upload: true,
    maxBytes: loadLimits.uploadBytes,
    handle: previewOrLoad,
    async showAgain(context) {
      const body = fields.safeParse(context.body).data;
      try {
        if (body?.previewed) return await showPreview({ ...context, body }, unpack(body.previewed), body.who);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      return show(context);
    },
  }),
];
