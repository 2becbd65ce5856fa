import type { GivenFile } from '../../../grader/parent/build/from-jest.ts';
import { InputError } from '../../../grader/shared/input-error.ts';
import { limits } from '../../../grader/shared/limits.ts';
import { redirectWithNotice } from '../../base/http/notice.ts';
import { page, type Context, type Route, type TypedForm } from '../../base/http/route.ts';
import { loadManaged } from '../../exercises/ownership.ts';
import { listCopyable, requireAuthor } from '../authors.ts';
import { listDrafts } from '../drafts.ts';
import { beginningBody } from '../schemas.ts';
import { startDraft, type StartedDraft } from '../start-draft.ts';
import { maxUploadBytes } from '../zip.ts';
import { draftPath, homePath } from './addresses.ts';
import { describeSkipped } from './present.ts';

async function showHome(
  { services: { store }, user, response }: Context,
  typed: { form?: TypedForm; upload?: TypedForm; jest?: TypedForm } = {},
): Promise<void> {
  const drafts = await listDrafts(store.read, user);
  const copyable = await listCopyable(store.read, user);
  const managed = copyable.filter(await loadManaged(store.read, user));
  const groups = Map.groupBy(
    copyable.toSorted((a, b) => Number(a.ownerId === null) - Number(b.ownerId === null)),
    ({ ownerId, topic }) => (ownerId === null ? topic : 'Private exercises'),
  );
  response.render('pages/authoring/home', {
    ...typed,
    title: 'Authoring',
    drafts,
    own: managed.filter(({ ownerId }) => ownerId !== null),
    everybodys: managed.filter(({ ownerId }) => ownerId === null),
    originals: [...groups].map(([label, exercises]) => ({ label, exercises })),
  });
}

function openDraft({ response }: Context, { id, skipped }: StartedDraft): void {
  if (skipped.length === 0) response.redirect(303, draftPath(id));
  else redirectWithNotice(response, draftPath(id), `The zip is read.${describeSkipped(skipped)}`);
}

export const homePages: Route[] = [
  page({ method: 'get', path: homePath, handle: (context) => showHome(context) }),
  page({
    method: 'post',
    path: `${homePath}/drafts`,
    body: beginningBody.omit({ files: true, jest: true }),
    handle: async (context) =>
      openDraft(context, await startDraft(context.services, context.user, context.body)),
    showAgain: (context) => showHome(context, { form: context.body }),
  }),
  page({
    method: 'post',
    path: `${homePath}/uploads`,
    body: beginningBody.pick({ name: true }),
    upload: true,
    maxBytes: maxUploadBytes,
    async handle(context) {
      const { services, user, body, file } = context;
      if (!file) throw new InputError('Choose a zip to upload.');
      openDraft(context, await startDraft(services, user, { ...body, zip: file }));
    },
    showAgain: (context) => showHome(context, { upload: context.body }),
  }),
  page({
    method: 'post',
    path: `${homePath}/jest-specs`,
    body: beginningBody.pick({ name: true }),
    upload: true,
    maxBytes: limits.exerciseBytes,
    maxFiles: limits.projectFiles + 2,
    async handle(context) {
      const { services, user, body, files } = context;
      requireAuthor(user);
      const chosen = (wanted: string): GivenFile[] =>
        files.flatMap(({ field, name, bytes }) => (field === wanted ? { path: name, text: bytes } : []));
      const [[spec], [solution]] = [chosen('spec'), chosen('solution')];
      if (!spec || !solution) throw new InputError('Choose a Jest spec, and a solution that passes it.');
      const jest = { spec, solution, imported: chosen('imported') };
      const { id } = await startDraft(services, user, { ...body, jest });
      const notice =
        'The solution passes the tests. Write statement.md, look over starter.ts, and hide or weigh tests in exercise.ts.';
      redirectWithNotice(context.response, draftPath(id), notice);
    },
    showAgain: (context) => showHome(context, { jest: context.body }),
  }),
];
