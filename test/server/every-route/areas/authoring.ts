import { templateExercise } from '../../../../grader/parent/exercise/template.ts';
import { zipBytes } from '../../../grader/batch/sample-files.ts';
import { STACK, STACK_SPEC } from '../../../grader/spec/stack-exercise.ts';
import { succeeded } from '../../../support/course.ts';
import { addDraft } from '../../../support/draft.ts';
import { instructors, type Expectation, type Expectations, type Sent } from '../expectation.ts';
import type { World } from '../world.ts';

const { files } = templateExercise('sample');
const zip = { name: 'uploaded.zip', content: await zipBytes(files) };
const jestFiles = [
  { field: 'spec', name: 'stack.test.ts', content: STACK_SPEC },
  { field: 'solution', name: 'stack.ts', content: STACK },
];
const code = { body: { source: files['starter.ts'], input: 'root = [1]' } };

const forAuthors = (sent: Sent = {}): Expectation => ({
  allowed: ['outsider', ...instructors],
  except: { student: 403, classmate: 403, assistant: 403 },
  send: () => sent,
});

/** The draft is the instructor's, and not even an administrator may see it. */
const onDraft = (sent: Sent = {}): Expectation => ({
  allowed: ['instructor'],
  send: async ({ course }) => ({ ...sent, params: { draftId: (await addDraft(course.instructor)).id } }),
});

const onExercise = (sent: Sent = {}): Expectation => ({ allowed: instructors, send: () => sent });

/** Publishes a version and regrades against it, so that there is a regrade to undo. */
async function regradeAnew({ course: { instructor }, params: { slug } }: World): Promise<Sent> {
  const draft = await succeeded(instructor.api('POST', `/exercises/${slug}/draft`, {}));
  const changed = { ...files, 'notes.md': `Revision ${draft.revision}` };
  await succeeded(
    instructor.api('POST', `/drafts/${draft.id}/revisions`, { revision: draft.revision, files: changed }),
  );
  await succeeded(instructor.api('POST', `/drafts/${draft.id}/publications`, {}));
  const { run } = await succeeded(instructor.api('POST', `/exercises/${slug}/regrades`, {}));
  return { body: { run } };
}

const undoing: Expectation = {
  allowed: instructors,
  send: (world, visitor) => (instructors.includes(visitor) ? regradeAnew(world) : { body: { run: 1 } }),
};

const regrading: Expectation = {
  allowed: instructors,
  async send({ server, params: { slug } }) {
    const { currentHash } = await server.store.read.exercise.findUniqueOrThrow({ where: { slug } });
    return { body: { version: currentHash } };
  },
};

const inAssignment = '/courses/:code/assignments/:assignmentId/exercises/:slug';

export const expectations: Expectations = {
  'GET /authoring': forAuthors(),
  'POST /authoring/drafts': forAuthors({ body: { name: 'new' } }),
  'POST /authoring/uploads': forAuthors({ file: zip }),
  'POST /authoring/jest-specs': forAuthors({ body: { name: 'adds' }, file: jestFiles }),
  'GET /authoring/drafts/:draftId': onDraft(),
  'POST /authoring/drafts/:draftId/check': onDraft(),
  'POST /authoring/drafts/:draftId/publish': onDraft(),
  'POST /authoring/drafts/:draftId/upload': onDraft({ file: zip }),
  'POST /authoring/drafts/:draftId/discard': onDraft(),
  'GET /authoring/drafts/:draftId/try': onDraft(),
  'POST /authoring/drafts/:draftId/try/run': onDraft(code),
  'POST /authoring/drafts/:draftId/try/submit': onDraft(code),
  'POST /authoring/drafts/:draftId/try/replay': onDraft(code),
  'GET /authoring/exercises/:slug': onExercise(),
  'POST /authoring/exercises/:slug/draft': onExercise(),
  'GET /authoring/exercises/:slug/regrade': onExercise(),
  'POST /authoring/exercises/:slug/regrade': regrading,
  'GET /authoring/exercises/:slug/undo': undoing,
  'POST /authoring/exercises/:slug/undo': undoing,

  [`GET ${inAssignment}/regrade`]: onExercise(),
  [`POST ${inAssignment}/regrade`]: regrading,
  [`GET ${inAssignment}/undo`]: undoing,
  [`POST ${inAssignment}/undo`]: undoing,
  'GET /api/v1/drafts': forAuthors(),
  'POST /api/v1/drafts': forAuthors({ body: { name: 'new' } }),
  'GET /api/v1/drafts/:draftId': onDraft(),
  'POST /api/v1/drafts/:draftId/revisions': onDraft({ body: { revision: 1, files } }),
  'DELETE /api/v1/drafts/:draftId': onDraft(),
  'GET /api/v1/drafts/:draftId/zip': onDraft(),
  'POST /api/v1/drafts/:draftId/zip': onDraft({ file: zip }),
  'GET /api/v1/drafts/:draftId/preview': onDraft(),
  'POST /api/v1/drafts/:draftId/checks': onDraft(),
  'POST /api/v1/drafts/:draftId/trials': onDraft(code),
  'POST /api/v1/drafts/:draftId/publications': onDraft({ body: {} }),
  'POST /api/v1/exercises/:slug/draft': onExercise({ body: {} }),
  'GET /api/v1/exercises/:slug/versions': onExercise(),
  'GET /api/v1/exercises/:slug/versions/:number/zip': onExercise({ params: { number: 1 } }),
  'GET /api/v1/exercises/:slug/changes': onExercise({ query: 'from=1&to=1' }),
};
