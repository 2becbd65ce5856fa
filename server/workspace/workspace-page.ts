import { randomUUID } from 'node:crypto';
import type { Response } from 'express';
import { providedDeclarations } from '../../grader/parent/exercise/declarations.ts';
import { programOf } from '../../grader/parent/exercise/programs.ts';
import { formatTypedInput, typingHelp } from '../../grader/parent/exercise/typed-input.ts';
import { wantedBy } from '../../grader/parent/source/choose-file.ts';
import type { ProjectFile } from '../../grader/shared/project/text.ts';
import { describeStanding } from '../assignments/standing.ts';
import { withItems, workspacePath } from '../coursework/assignment.ts';
import { withAttemptsUsed } from '../coursework/obligations.ts';
import { admit, type Wanted } from '../coursework/rules/admission.ts';
import { renderMarkdown } from '../presentation/markdown.ts';
import type { RunView } from '../presentation/result.ts';
import { presentStatement } from '../presentation/statement.ts';
import { filesIn } from '../submissions/code-fields.ts';
import { readHistory } from '../submissions/history.ts';
import { readDraft } from './drafts.ts';
import { presentHistory } from './history-view.ts';
import { exampleInputs, type Practice } from './practice.ts';

export interface PageState {
  /** The form's fields, when it is shown again. */
  files?: ProjectFile[];
  input?: unknown;
  run?: RunView;
  submissionId?: number | undefined;
  /** Of the draft that `files` grew from. Default: the one that is saved now. */
  revision?: number | undefined;
  /** Submit was turned down because the code cannot run. */
  offersAnyway?: boolean;
}

/** Every request of the page carries what the page said that Submit is for, so that it never comes to mean more. */
function queryFor(purpose: Wanted): string {
  return purpose === undefined ? '' : `?assignment=${purpose ?? 'none'}`;
}

/** The parts of the page that a submission changes. */
export async function readStanding({
  services: { store },
  user,
  exercise,
  obligations,
  purpose,
}: Practice): Promise<object> {
  const shown = obligations.filter(({ assignmentId }) => !purpose || assignmentId === purpose);
  const counted = await withAttemptsUsed(store.read, user.id, shown);
  const assignments = describeStanding(counted, exercise.slug, purpose);
  const { rejection } = admit(counted, purpose, Date.now());
  return {
    exercise,
    query: queryFor(purpose),
    history: presentHistory(
      await readHistory(store.read, user, { slug: exercise.slug, assignmentId: purpose ?? undefined }),
    ),
    within: purpose,
    assignments,

    isPractice: purpose === null && !rejection && assignments.length > 0,
    rejection,
  };
}

/** Whoever comes straight here, as from a learning platform, has not seen the assignment's page. */
async function presentRestOfAssignment({
  services,
  exercise,
  obligations,
  purpose,
}: Practice): Promise<object | undefined> {
  if (!purpose || obligations.some(({ assignmentId, former }) => assignmentId === purpose && former))
    return undefined;
  const assignment = await services.store.read.assignment.findUnique({
    where: { id: purpose },
    include: withItems,
  });
  if (!assignment) return undefined;
  const exercises = assignment.items.map(({ exercise: { id, slug, title } }) => ({
    title,
    href: workspacePath(slug, purpose),
    isCurrent: id === exercise.id,
  }));
  return {
    descriptionHtml: assignment.description && renderMarkdown(assignment.description),
    exercises: exercises.length > 1 && exercises,
  };
}

export async function renderWorkspace(
  response: Response,
  practice: Practice,
  { files, input, run, submissionId, revision, offersAnyway }: PageState = {},
): Promise<void> {
  const { user, exercise, version, level, purpose } = practice;
  const starter = programOf(version, 'starter.ts');
  const draft = await readDraft(practice);
  const formKey = randomUUID();
  const base = revision ?? draft?.revision ?? 0;
  response.render('pages/workspace/exercise', {
    ...(await readStanding(practice)),
    title: exercise.title,
    pageClass: 'workspace-page',
    scripts: ['workspace'],
    assignment: await presentRestOfAssignment(practice),
    statement: presentStatement(version),
    bySpec: version.spec !== undefined,
    files: files ?? filesIn(draft?.source ?? starter, wantedBy(version)),
    input: input ?? formatTypedInput(version.signature, exampleInputs(version)[0] ?? []),
    typingHelp: typingHelp(version.signature),
    examplesOnly: level === 'examples-only',
    formKey,
    revision: base,
    offersAnyway,
    run,
    setup: JSON.stringify({
      userId: user.id,
      csrfToken: response.locals.csrfToken as string,
      slug: exercise.slug,
      assignment: purpose,
      query: queryFor(purpose),
      starter,
      declarations: providedDeclarations(version.signature),
      revision: base,
      formKey,
      submissionId,
    }),
  });
}
