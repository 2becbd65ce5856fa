// The workspace as plain forms, which work without JavaScript. Run answers its script too.
import { z } from 'zod';
import { programOf } from '../../grader/parent/exercise/programs.ts';
import { splitFiles } from '../../grader/shared/project/text.ts';
import { arrivalOf } from '../base/http/arrival.ts';
import { wantsJson } from '../base/http/errors.ts';
import { idField, page, type Route, type TypedForm } from '../base/http/route.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import { slugParams } from '../exercises/params.ts';
import { renderPartial } from '../presentation/partial.ts';
import { idempotencyKeyField } from '../submissions/api.ts';
import { CANNOT_RUN } from '../submissions/check-first.ts';
import { hashSource, readSource } from '../submissions/sources.ts';
import { submit } from '../submissions/submit.ts';
import { viewSubmission } from '../submissions/view.ts';
import { codeForm, filesInForm, sourceInForm } from './code-form.ts';
import { saveDraft } from './drafts.ts';
import { openPractice, runCode, workspaceQuery, type Practice, type WorkspaceContext } from './practice.ts';
import { renderWorkspace } from './workspace-page.ts';

const CONFLICT = 409;

/** `revision` is that of the draft which the page began from. */
const draftForm = codeForm.extend({ revision: z.coerce.number().int().optional() });

async function showAgain(context: WorkspaceContext & { body: TypedForm }): Promise<void> {
  const { body, response } = context;
  const { data: form } = draftForm.safeParse(body);
  const practice = await openPractice(context);
  // The workspace of a Jest exercise has no field for an input, and so no place for its error.
  const isOfInput = body.on === 'input' && !practice.version.spec && [400, 403].includes(response.statusCode);
  if (isOfInput)
    Object.assign(response.locals, { inputError: response.locals.error as string, error: undefined });
  await renderWorkspace(response, practice, {
    files: form && filesInForm(form),
    input: body.input,
    // Whoever has been told of the other code may now replace it.
    revision: response.statusCode === CONFLICT ? undefined : form?.revision,
    offersAnyway: response.statusCode === CANNOT_RUN,
  });
}

async function saveOrRefuse(practice: Practice, source: string, base: number | undefined): Promise<void> {
  if ((await saveDraft(practice, source, base)).other === undefined) return;
  throw new Refusal(
    CONFLICT,
    'Other code was saved for this exercise in another tab or on another computer. Open the exercise in a new tab to see it, or press the same button again to keep the code below.',
  );
}

async function requireSubmissionAt(
  { services, user, exercise }: Practice,
  id: number,
): Promise<{ sourceHash: string }> {
  const { submission } = await viewSubmission(services, user, id);
  if (submission.exerciseId !== exercise.id) throw notFound('submission');
  return submission;
}

async function earlierSource(practice: Practice, from: 'starter' | number): Promise<string> {
  if (from === 'starter') return programOf(practice.version, 'starter.ts');
  return readSource(practice.services.store.read, (await requireSubmissionAt(practice, from)).sourceHash);
}

export const exercisePages: Route[] = [
  page({
    method: 'get',
    path: '/exercises/:slug',
    params: slugParams,
    query: workspaceQuery.extend({ submission: idField.optional() }),
    async handle(context) {
      const practice = await openPractice(context);
      const submissionId = context.query.submission;
      if (submissionId) await requireSubmissionAt(practice, submissionId);
      await renderWorkspace(context.response, practice, { submissionId });
    },
  }),
  page({
    method: 'post',
    path: '/exercises/:slug/run',
    params: slugParams,
    query: workspaceQuery,
    body: draftForm.extend({
      on: z.enum(['examples', 'input']).default('examples'),
      input: z.string().optional(),
    }),
    async handle(context) {
      const { body, request, response } = context;
      const practice = await openPractice(context);
      const source = sourceInForm(body);
      const run = await runCode(practice, source, body.on === 'input' ? (body.input ?? '') : undefined);
      if (wantsJson(request))
        return void response.json({ html: await renderPartial(response, 'result/run', run) });
      await saveOrRefuse(practice, source, body.revision);
      await renderWorkspace(response, practice, { files: splitFiles(source), input: body.input, run });
    },
    showAgain,
  }),
  page({
    method: 'post',
    path: '/exercises/:slug/submissions',
    params: slugParams,
    query: workspaceQuery,
    body: draftForm.extend({
      formKey: idempotencyKeyField.optional(),
      checkFirst: z.string().optional(),
      anyway: z.string().optional(),
    }),
    async handle(context) {
      const {
        services,
        user,
        params: { slug },
        body: { formKey, revision, checkFirst, anyway },
        response,
      } = context;
      const practice = await openPractice(context);
      const source = sourceInForm(context.body);
      // A double click is one submission; other code, sent from the same page after Back, is another.
      const idempotencyKey = formKey && hashSource(formKey + source);
      const id = await submit(services, user, {
        slug,
        source,
        assignment: context.query.assignment,
        idempotencyKey,
        checkFirst: Boolean(checkFirst && !anyway),
        arrivedAt: arrivalOf(context.request),
      });
      // The submission is stored, so a draft that cannot be saved must not make it look refused.
      await saveDraft(practice, source, revision).catch((err: unknown) =>
        services.log.warn({ err }, 'a draft was not saved'),
      );
      response.redirect(303, `/submissions/${id}`);
    },
    showAgain,
  }),
  page({
    method: 'post',
    path: '/exercises/:slug/restore',
    params: slugParams,
    query: workspaceQuery,
    body: draftForm.partial().extend({ from: z.union([z.literal('starter'), idField]) }),
    async handle(context) {
      const { body, response } = context;
      const practice = await openPractice(context);
      const source = await earlierSource(practice, body.from);
      // The code that is replaced stays the draft, since a plain text box has no other way to undo this.
      if (body.source !== undefined)
        await saveOrRefuse(practice, sourceInForm({ ...body, source: body.source }), body.revision);
      const restored = body.from === 'starter' ? 'The starter' : `Submission ${body.from}`;
      response.locals.notice = `${restored} is in the editor. To undo this, open the exercise again before you run or submit.`;
      await renderWorkspace(response, practice, { files: splitFiles(source) });
    },
    showAgain,
  }),
];
