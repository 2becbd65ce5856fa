import type { JestFiles } from '../../grader/parent/build/from-jest.ts';
import { templateExercise } from '../../grader/parent/exercise/template.ts';
import type { ExerciseSource } from '../../grader/shared/exercise-version.ts';
import { InputError } from '../../grader/shared/input-error.ts';
import type { UploadedFile } from '../base/http/upload.ts';
import type { User } from '../base/identity/user.ts';
import { notFound, Refusal } from '../base/refusal.ts';
import type { Services } from '../base/services.ts';
import type { Transaction } from '../base/store/store.ts';
import { ownsExercise } from '../exercises/ownership.ts';
import { slugOf } from '../exercises/publish.ts';
import { taughtBy } from '../membership/seats.ts';
import { runUnstored } from '../submissions/run.ts';
import { listCopyable, requireAuthor, requireOwnExercise } from './authors.ts';
import { nameFrom, serializeFiles, validateDraft, type Files } from './draft-files.ts';
import { draftsLock, parseDraft, saveDraft, type Draft } from './drafts.ts';
import { requireVersion } from './versions.ts';
import { readExerciseZip } from './zip.ts';

const maxDrafts = 200;

/** With no `copyOf`, `files`, `zip` or `jest`, a draft starts from the template. */
export interface Beginning {
  name?: string | undefined;
  copyOf?: string | undefined;
  files?: Files | undefined;
  zip?: UploadedFile | undefined;
  jest?: JestFiles | undefined;
}

/** `skipped` is what a zip held besides the exercise. */
export type StartedDraft = Draft & { skipped: string[] };

async function readBeginning(
  services: Services,
  user: User,
  { name, copyOf, files, zip, jest }: Beginning,
): Promise<ExerciseSource & { skipped?: string[]; original?: string | null }> {
  const { store, versions, grader } = services;
  if ([copyOf, files, zip, jest].filter(Boolean).length > 1) {
    throw new InputError('Start from only one of a copy, files, a zip and a Jest spec.');
  }
  if (zip) {
    const { folder, ...read } = await readExerciseZip(zip);
    return { ...read, slug: nameFrom(name ?? folder) };
  }
  if (copyOf) {
    const original = (await listCopyable(store.read, user)).find(({ slug }) => slug === copyOf);
    if (!original) throw notFound('exercise');
    return {
      slug: nameFrom(name ?? original.name),
      files: (await versions.get(original.currentHash)).files,
      original: original.ownerId === null ? original.slug : original.original,
    };
  }
  if (!name) throw new InputError('Give the exercise a name, such as tree-height.');
  if (jest)
    return (await runUnstored(services, user, '', () => grader.fromJest(nameFrom(name), jest))).source;
  return files ? { slug: nameFrom(name), files } : templateExercise(nameFrom(name));
}

async function addDraft(
  tx: Transaction,
  { id: ownerId }: User,
  { slug: name, files, original }: ExerciseSource & { original?: string | null },
  exerciseId?: number,
): Promise<Draft> {
  if ((await tx.exerciseDraft.count({ where: { ownerId, name } })) > 0) {
    throw new Refusal(
      409,
      `You already have a draft called ${name}. Open or discard it, or choose another name.`,
    );
  }
  if ((await tx.exerciseDraft.count({ where: { ownerId } })) >= maxDrafts) {
    throw new Refusal(409, `You have ${maxDrafts} drafts, which is the limit. Discard one first.`);
  }
  const data = { ownerId, name, exerciseId, original, files: serializeFiles(files) };
  return parseDraft(await tx.exerciseDraft.create({ data }));
}

/** A draft of a new exercise. */
export async function startDraft(
  services: Services,
  user: User,
  beginning: Beginning,
): Promise<StartedDraft> {
  requireAuthor(user);
  const { skipped = [], ...source } = await readBeginning(services, user, beginning);
  validateDraft(source);
  return services.store.write(
    async (tx) => {
      if ((await tx.exercise.count({ where: { slug: slugOf(source.slug, user.id) } })) > 0) {
        throw new Refusal(409, `You have already published ${source.slug}. Edit it, or choose another name.`);
      }
      return { ...(await addDraft(tx, user, source)), skipped };
    },
    { lock: draftsLock(user) },
  );
}

/** The user's draft of a published exercise, made if there is none. A version's `number` puts its files there. */
export async function editExercise(
  services: Services,
  user: User,
  slug: string,
  number?: number,
): Promise<Draft> {
  const { store, versions } = services;
  const exercise = await requireOwnExercise(store.read, user, slug);
  // An instructor whose course has kept the exercise goes on from the course's version.
  const kept = ownsExercise(user, exercise)
    ? null
    : await store.read.assignmentItem.findFirst({
        where: { exerciseId: exercise.id, assignment: { course: taughtBy(user.id) } },
        orderBy: { id: 'desc' },
      });
  const hash =
    number === undefined
      ? (kept?.keptHash ?? exercise.currentHash)
      : (await requireVersion(store.read, exercise, number)).hash;
  const version = await versions.get(hash);
  const draft = await store.write(
    async (tx) => {
      const publishedAs = exercise.ownerId === user.id ? [exercise.id, null] : [exercise.id];
      const row = await tx.exerciseDraft.findFirst({ where: { ownerId: user.id, name: exercise.name } });
      return row && publishedAs.includes(row.exerciseId)
        ? parseDraft(row)
        : addDraft(tx, user, version, exercise.id);
    },
    { lock: draftsLock(user) },
  );
  return number === undefined ? draft : saveDraft(services, user, draft.id, { files: version.files });
}

/** Replaces a draft's files with those of a zip. */
export async function uploadToDraft(
  services: Services,
  user: User,
  draft: Draft,
  zip: UploadedFile | undefined,
): Promise<StartedDraft> {
  if (!zip) throw new InputError('Choose a zip to upload.');
  const { files, skipped } = await readExerciseZip(zip);
  return { ...(await saveDraft(services, user, draft.id, { files, revision: draft.revision })), skipped };
}
