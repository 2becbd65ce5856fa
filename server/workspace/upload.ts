// What a student's uploaded files make of the code in their editor. Nothing is stored.
import { listInnerZip } from '../../grader/parent/batch/list-zip.ts';
import {
  chooseFile,
  likelySources,
  seemsToDeclare,
  type Wanted,
} from '../../grader/parent/source/choose-file.ts';
import { decodeText } from '../../grader/parent/source/decode.ts';
import { ImportGraph } from '../../grader/parent/source/import-graph.ts';
import {
  isSource,
  isZip,
  listNames,
  nameOf,
  pastAnyLimit,
  pathOf,
  zipLimits,
  type ListedFile,
} from '../../grader/parent/source/listed-file.ts';
import { listed } from '../../grader/parent/source/open-source.ts';
import { limits } from '../../grader/shared/limits.ts';
import { PROJECT_TOO_LARGE } from '../../grader/shared/project/rules.ts';
import { namedFiles, type ProjectFile } from '../../grader/shared/project/text.ts';
import { Refusal } from '../base/refusal.ts';
import { projectText, refuseBadSource } from '../submissions/sources.ts';

export interface Uploaded {
  source: string;
  notice: string;
}

const MOST_UNPACKED_BYTES = 32 * 2 ** 20;

async function unzip(zip: ListedFile): Promise<ListedFile[]> {
  try {
    return await listInnerZip(
      zip.read(),
      { ...zipLimits, unpackedBytes: MOST_UNPACKED_BYTES },
      'Zip only your sources.',
    );
  } catch (error) {
    throw new Refusal(400, `${nameOf(zip)} cannot be opened: ${(error as Error).message}`);
  }
}

function decoded(file: ListedFile): ProjectFile {
  const content = file.read();
  if (content === pastAnyLimit) throw new Refusal(413, PROJECT_TOO_LARGE);
  if ('unreadable' in content) throw new Refusal(400, `${pathOf(file)}: ${content.unreadable}`);
  const text = decodeText(content.source);
  if (text === null) throw new Refusal(400, `${pathOf(file)} is not text.`);
  return { path: pathOf(file), text };
}

/** The answer and what it imports; or, where no file can be chosen, every likely source. Folders that hold them all are dropped. */
function projectIn(files: ListedFile[], wanted: Wanted): ListedFile[] {
  const choice = chooseFile(files, wanted);
  const kept = 'file' in choice ? new ImportGraph(files).reachedFrom(choice.file) : likelySources(files);
  const [{ parts }] = kept as [ListedFile];
  const depth = parts.findIndex(
    (part, at) => at === parts.length - 1 || kept.some((file) => file.parts[at] !== part),
  );
  return kept.map((file) => ({ ...file, parts: file.parts.slice(depth) }));
}

/** Each takes the place of the file of its name. One that holds the answer takes the place of the answer that is there. */
function merged(current: ProjectFile[], added: ProjectFile[], wanted: Wanted): ProjectFile[] {
  const isAnswer = (file: ProjectFile): boolean => seemsToDeclare(listed(file), wanted);
  const placed = added.map((file) => {
    const namesakes = current.filter(({ path }) => `/${path}`.endsWith(`/${file.path}`));
    return namesakes.length === 1 ? { ...file, path: namesakes[0]!.path } : file;
  });
  const isNew = (file: ProjectFile): boolean => !current.some(({ path }) => path === file.path);
  const kept = current.flatMap((file) => {
    const isOusted = isAnswer(file) && placed.some((other) => isNew(other) && isAnswer(other));
    return placed.find(({ path }) => path === file.path) ?? (isOusted ? [] : file);
  });
  return [...kept, ...placed.filter(isNew)];
}

/** A zip or a folder takes the place of the whole project; loose files join it. */
export async function applyUpload(
  source: string,
  uploads: { path: string; text: Uint8Array }[],
  wanted: Wanted,
): Promise<Uploaded> {
  refuseBadSource(source);
  const given = uploads.map(listed);
  if (given.length > 1 && given.some(isZip)) throw new Refusal(400, 'Upload a zip by itself.');
  const isWhole = given.some((file) => isZip(file) || file.parts.length > 1);
  const files = isZip(given[0]!) ? await unzip(given[0]!) : given;
  if (likelySources(files).length === 0)
    throw new Refusal(400, 'There is no .ts or .js file in what you chose, apart from any tests.');

  const chosen = isWhole ? projectIn(files, wanted) : files.filter(isSource);
  const added = chosen.slice(0, limits.projectFiles + 1).map(decoded);
  const current = namedFiles(source);
  const project = isWhole ? added : merged(current, added, wanted);
  const paths = (some: ProjectFile[]): string => listNames(some.map(({ path }) => path));
  const gone = current.filter(({ path }) => !project.some((file) => file.path === path));
  const unused = files.filter(
    (file) => !chosen.some(({ read }) => read === file.read) && (!isWhole || isSource(file)),
  );
  const sentences = [
    `Uploaded ${paths(added)}${gone.length > 0 ? `, in place of ${paths(gone)}` : ''}.`,
    ...(unused.length > 0 ? [`Left out, as no part of the answer: ${listNames(unused.map(nameOf))}.`] : []),
  ];
  return { source: projectText(project), notice: sentences.join(' ') };
}
