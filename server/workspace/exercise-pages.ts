// The workspace as plain forms, which work without JavaScript. Run answers its script too.
import { z } from 'zod';
import { programOf } from '../../grader/parent/exercise/programs.ts';
import { splitFiles } from '../../grader/shared/project/text.ts';
import { arrivalOf } from '../base/http/arrival.ts';
import { wantsJson } from '../base/http/errors.ts';
import { idField, page, type Route, type TypedForm } from '../base/http/route.ts';
import { notFound } from '../base/refusal.ts';
import { slugParams } from '../exercises/params.ts';
import { renderPartial } from '../presentation/partial.ts';
import { idempotencyKeyField } from '../submissions/api.ts';
import { hashSource, readSource } from '../submissions/sources.ts';
import { submit } from '../submissions/submit.ts';
import { viewSubmission } from '../submissions/view.ts';
import { codeForm, filesInForm, sourceInForm } from './code-form.ts';
import { saveDraft } from './drafts.ts';
import { openPractice, runCode, workspaceQuery, type Practice, type WorkspaceContext } from './practice.ts';
import { renderWorkspace } from './workspace-page.ts';

async function showAgain(context: WorkspaceContext & { body: TypedForm }): Promise<void> {
  const { data: form } = codeForm.safeParse(context.body);
  await renderWorkspace(context.response, await openPractice(context), {
    files: form && filesInForm(form),
    input: context.body.input,
  });
}

async function earlierSource(
  { services, user, exercise, version }: Practice,
  from: 'starter' | number,
): Promise<string> {
  if (from === 'starter') return programOf(version, 'starter.ts');
  const { submission } = await viewSubmission(services, user, from);
  if (submission.exerciseId !== exercise.id) throw notFound('submission');
  return readSource(services.store.read, submission.sourceHash);
}

export const exercisePages: Route[] = [
  page({
    method: 'get',
    path: '/exercises/:slug',
    params: slugParams,
    query: workspaceQuery.extend({ submission: idField.optional() }),
    async handle(context) {
      await renderWorkspace(context.response, await openPractice(context), {
        submissionId: context.query.submission,
      });
    },
  }),
  page({
    method: 'post',
    path: '/exercises/:slug/run',
    params: slugParams,
    query: workspaceQuery,
    body: codeForm.extend({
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
      await saveDraft(practice, source);
      await renderWorkspace(response, practice, { files: splitFiles(source), input: body.input, run });
    },
    showAgain,
  }),
  page({
    method: 'post',
    path: '/exercises/:slug/submissions',
    params: slugParams,
    query: workspaceQuery,
    body: codeForm.extend({ formKey: idempotencyKeyField.optional() }),
    async handle(context) {
      const {
        services,
        user,
        params: { slug },
        body: { formKey },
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
        arrivedAt: arrivalOf(context.request),
      });
      // The submission is stored, so a draft that cannot be saved must not make it look refused.
      await saveDraft(practice, source).catch((err: unknown) =>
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
    body: codeForm.partial().extend({ from: z.union([z.literal('starter'), idField]) }),
    async handle(context) {
      const { body, response } = context;
      const practice = await openPractice(context);
      const source = await earlierSource(practice, body.from);
      // The code that is replaced stays the draft, since a plain text box has no other way to undo this.
      if (body.source !== undefined)
        await saveDraft(practice, sourceInForm({ ...body, source: body.source }));
      const restored = body.from === 'starter' ? 'The starter' : `Submission ${body.from}`;
      response.locals.notice = `${restored} is in the editor. To undo this, open the exercise again before you run or submit.`;
      await renderWorkspace(response, practice, { files: splitFiles(source) });
    },
    showAgain,
  }),
];
