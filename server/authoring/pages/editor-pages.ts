// The editor's page, and the JSON for its script.
import type { z } from 'zod';
import { redirectWithNotice } from '../../base/http/notice.ts';
import { answerWithProgress } from '../../base/http/progress-stream.ts';
import { page, type Context, type Route } from '../../base/http/route.ts';
import { renderPartial } from '../../presentation/partial.ts';
import { checkDraft, publishDraft, type CheckWatcher } from '../check-draft.ts';
import { discardDraft, findPublished, requireDraft, type Draft } from '../drafts.ts';
import { authoringDeclarations } from '../kit-types.ts';
import { draftParams as params, publishBody, type DraftCheck } from '../schemas.ts';
import { uploadToDraft } from '../start-draft.ts';
import { listVersions } from '../versions.ts';
import { maxUploadBytes } from '../zip.ts';
import { draftPath, draftRoute, homePath } from './addresses.ts';
import { describeSkipped, presentCheck } from './present.ts';

type DraftContext = Context<z.output<typeof params>>;

const draftOf = ({ services, user, params }: DraftContext): Promise<Draft> =>
  requireDraft(services.store.read, user, params.draftId);

async function showEditor(context: DraftContext): Promise<void> {
  const { services, user, response } = context;
  const draft = await draftOf(context);
  const published = await findPublished(services.store.read, draft);
  response.render('pages/authoring/editor', {
    title: `Editing ${draft.name}`,
    pageClass: 'workspace-page authoring-page',
    scripts: ['authoring'],
    draft,
    published,
    newest: published && (await listVersions(services.store.read, published)).length,
    mayChooseAudience: !published && user.role === 'admin',
    setup: JSON.stringify({
      userId: user.id,
      csrfToken: response.locals.csrfToken as string,
      draftId: draft.id,
      saved: { revision: draft.revision, files: draft.files },
      declarations: authoringDeclarations(),
    }),
  });
}

/** The progress travels in the one response, so it does not matter which web process the next request reaches. */
async function streamCheck(
  context: DraftContext,
  work: (draft: Draft, watcher: CheckWatcher) => Promise<DraftCheck>,
): Promise<void> {
  const draft = await draftOf(context);
  const answer = await answerWithProgress(context, async (watcher) => {
    const check = await work(draft, watcher);
    return { ...check, html: await renderPartial(context.response, 'authoring/check', presentCheck(check)) };
  });
  if (answer) context.response.json(answer);
}

export const editorPages: Route[] = [
  page({ method: 'get', path: draftRoute, params, handle: showEditor }),
  page({
    method: 'post',
    path: `${draftRoute}/check`,
    params,
    handle: (context) =>
      streamCheck(context, (draft, watcher) => checkDraft(context.services, context.user, draft, watcher)),
  }),
  page({
    method: 'post',
    path: `${draftRoute}/publish`,
    params,
    body: publishBody.strip(),
    handle: (context) =>
      streamCheck(context, (draft, watcher) =>
        publishDraft(context.services, context.user, draft, { ...context.body, ...watcher }),
      ),
  }),
  page({
    method: 'post',
    path: `${draftRoute}/upload`,
    params,
    upload: true,
    maxBytes: maxUploadBytes,
    async handle(context) {
      const { services, user, file, response } = context;
      const { id, skipped } = await uploadToDraft(services, user, await draftOf(context), file);
      redirectWithNotice(
        response,
        draftPath(id),
        `The draft now has the zip's files.${describeSkipped(skipped)}`,
      );
    },
    showAgain: showEditor,
  }),
  page({
    method: 'post',
    path: `${draftRoute}/discard`,
    params,
    async handle({ services, user, params, response }) {
      const { name } = await discardDraft(services.store, user, params.draftId);
      redirectWithNotice(response, homePath, `The draft of ${name} is discarded.`);
    },
  }),
];
