import { randomUUID } from 'node:crypto';
import type { Response } from 'express';
import { providedDeclarations } from '../../grader/parent/exercise/declarations.ts';
import { formatTypedInput } from '../../grader/parent/exercise/typed-input.ts';
import { describeStanding } from '../assignments/standing.ts';
import type { RunView } from '../presentation/result.ts';
import { presentStatement } from '../presentation/statement.ts';
import { readHistory } from '../submissions/history.ts';
import { readDraft } from './drafts.ts';
import { presentHistory } from './history-view.ts';
import { exampleInputs, type Practice } from './practice.ts';

export interface PageState {
  /** The form's fields, when it is shown again. */
  typed?: { source?: unknown; input?: unknown };
  run?: RunView;
  submissionId?: number | undefined;
}

/** The parts of the page that a submission changes. */
export async function readStanding({ services: { store }, user, exercise }: Practice): Promise<object> {
  return {
    exercise,
    history: presentHistory(await readHistory(store.read, user, { slug: exercise.slug })),
    assignments: await describeStanding(store.read, user.id, exercise.id),
  };
}

export async function renderWorkspace(
  response: Response,
  practice: Practice,
  { typed, run, submissionId }: PageState = {},
): Promise<void> {
  const { services, user, exercise, version, level } = practice;
  const starter = version.files['starter.ts'];
  const draft = await readDraft(services.store.read, user, exercise);
  const formKey = randomUUID();
  response.render('pages/workspace/exercise', {
    ...(await readStanding(practice)),
    title: exercise.title,
    pageClass: 'workspace-page',
    scripts: ['workspace'],
    statement: presentStatement(version),
    source: typed?.source ?? draft?.source ?? starter,
    input: typed?.input ?? formatTypedInput(version.signature, exampleInputs(version)[0] ?? []),
    isClass: version.signature.kind === 'class',
    examplesOnly: level === 'examples-only',
    formKey,
    run,
    setup: JSON.stringify({
      userId: user.id,
      csrfToken: response.locals.csrfToken as string,
      slug: exercise.slug,
      starter,
      declarations: providedDeclarations(),
      revision: draft?.revision ?? 0,
      formKey,
      submissionId,
    }),
  });
}
