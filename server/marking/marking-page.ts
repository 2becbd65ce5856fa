import { z } from 'zod';
import { formatTypedInput } from '../../grader/parent/exercise/typed-input.ts';
import { wantedBy } from '../../grader/parent/source/choose-file.ts';
import { idField, type Context, type TypedForm } from '../base/http/route.ts';
import { notFound } from '../base/refusal.ts';
import { countComments } from '../comments/discussion.ts';
import { presentListing } from '../comments/listing.ts';
import { requireAssignment, requireItem, type Assignment } from '../coursework/assignment.ts';
import { presentAssignment, presentWorking } from '../coursework/present.ts';
import { readMemberWorking, type Working } from '../coursework/working.ts';
import { overrideFingerprint } from '../gradebook/exceptions.ts';
import { markingPath } from '../gradebook/marking-address.ts';
import { seatFor, type overrideParams } from '../membership/address.ts';
import { renderCoursePage } from '../membership/course-page.ts';
import { viewSubmission } from '../submissions/view.ts';
import { exampleInputs } from '../workspace/practice.ts';
import { presentProgress } from '../workspace/submission-pages.ts';
import { listMarkable } from './class-list.ts';

export const markingQuery = z.object({ submission: idField.optional() });

export type MarkingContext = Context<z.output<typeof overrideParams>, z.output<typeof markingQuery>>;

type Attempts = Working['exercises'][number]['submissions'];

/** The one that counts, or that would but for an override; with no score yet, the latest. */
function attemptToMark(attempts: Attempts, { scoring }: Assignment): Attempts[number] | undefined {
  const scored = attempts.filter(({ percent }) => percent !== null);
  const wouldCount =
    scoring === 'last' ? scored.at(-1) : scored.toSorted((a, b) => b.percent! - a.percent!)[0];
  return attempts.find(({ counts }) => counts) ?? wouldCount ?? attempts.at(-1);
}

async function presentWork(
  { services, user, params, response }: MarkingContext,
  id: number,
  next: string,
): Promise<object> {
  const within = params.assignmentId;
  const view = await viewSubmission(services, user, id, within);
  const version = await services.versions.get(view.result?.version ?? view.submission.exercise.currentHash);
  return {
    ...(await presentProgress(services, view)),
    listing: await presentListing(services.store.read, user, id, {
      within,
      next,
      wanted: wantedBy(version),
      faulty: view.result?.diagnosis,
    }),
    bySpec: version.spec !== undefined,
    input: formatTypedInput(version.signature, exampleInputs(version)[0] ?? []),
    replaySetup: JSON.stringify({
      userId: user.id,
      csrfToken: response.locals.csrfToken as string,
      path: `/submissions/${id}/replay?assignment=${within}`,
    }),
  };
}

/** `typed` is an override that was refused, to be shown as it was sent. */
export async function showMarking(context: MarkingContext, typed?: TypedForm): Promise<void> {
  const { services, params, query, response } = context;
  const db = services.store.read;
  const seat = await seatFor(context, 'assistant');
  const { course } = seat;
  const assignment = await requireAssignment(db, course, params.assignmentId);
  const item = requireItem(assignment, params.slug);
  const {
    member: student,
    working: [working],
  } = await readMemberWorking(db, seat, params.memberId, [assignment]);
  const exercise = working?.exercises.find(({ slug }) => slug === params.slug);
  if (!working || !exercise) throw notFound('student');
  const { submissions, override } = exercise;
  const shown = query.submission
    ? submissions.find(({ id }) => id === query.submission)
    : attemptToMark(submissions, assignment);
  if (query.submission && !shown) throw notFound('submission');

  const root = markingPath(course, assignment.id, params.slug);
  const path = `${root}/${student.id}`;
  const search = shown ? `?submission=${shown.id}` : '';
  const students = await listMarkable(db, seat, item);
  const index = students.findIndex(({ id }) => id === student.id);
  renderCoursePage(response, seat, 'marking', {
    title: `${student.name}: ${exercise.title}`,
    tab: 'Gradebook',
    pageClass: 'workspace-page marking-page',
    scripts: shown ? ['submission', 'marking'] : ['marking'],
    assignment: presentAssignment(assignment, course),
    working: presentWorking({ ...working, exercises: [exercise] }, course),
    slug: params.slug,
    student,
    students,
    position: index + 1,
    previous: students[index - 1],
    next: students[index + 1],
    root,
    path,
    search,
    shown: shown && { ...shown, number: submissions.indexOf(shown) + 1 },
    commentCounts: await countComments(db, assignment.id, student),
    own: { values: typed ?? { ...override, seen: overrideFingerprint(override) } },
    ...(shown && (await presentWork(context, shown.id, path + search))),
  });
}
