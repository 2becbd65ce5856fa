import { seemsToDeclare, type Wanted } from '../source/choose-file.ts';
import { ImportGraph } from '../source/import-graph.ts';
import { withoutResubmissionSuffix, type DownloadName } from './download-names.ts';
import { isSource, nameOf, type ListedFile } from '../source/listed-file.ts';

/** A file in a download, and what its name there says. */
export interface Upload {
  file: ListedFile;
  name: DownloadName;
}

/** One student's. */
export type Uploads = [Upload, ...Upload[]];

type Notify = (notice: string) => void;

export function underOwnName({ file, name }: Upload): ListedFile {
  return { ...file, parts: [name.ownName, ...file.parts.slice(1)].filter((part) => part !== '') };
}

function newestAttempt(uploads: Uploads, notify: Notify): Upload[] {
  const attempts = [...new Set(uploads.map(({ name }) => name.attempt))].sort();
  const newest = attempts.pop();
  if (attempts.length > 0) {
    const { student } = uploads[0].name.author;
    notify(`Graded the attempt of ${newest} by ${student}, and not ${attempts.join(', ')}.`);
  }
  return uploads.filter(({ name }) => name.attempt === newest);
}

/** `tree-1.ts` replaces `tree.ts`, but `part-2.ts` does not replace a `part-1.ts` that alone holds the answer. */
function withoutReplaced(uploads: Uploads, wanted: Wanted, notify: Notify): Upload[] {
  const answers = ({ file }: Upload): boolean =>
    (file.zipped ?? [file]).some((inner) => isSource(inner) && seemsToDeclare(inner, wanted));
  const newestFirst = uploads.toSorted((a, b) => (b.name.attachment ?? 0) - (a.name.attachment ?? 0));
  const files = uploads.map(underOwnName);
  const graph = new ImportGraph(files);
  // A number that an import names is the student's own.
  const imported = new Set(
    files.filter(isSource).flatMap((file) => graph.reachedFrom(file).slice(1).map(nameOf)),
  );
  const alike = Map.groupBy(newestFirst, ({ name: { ownName } }) =>
    imported.has(ownName) ? ownName : withoutResubmissionSuffix(ownName),
  );
  return [...alike].flatMap(([ownName, versions]) => {
    const current = versions.length > 1 ? Math.max(0, versions.findIndex(answers)) : 0;
    return versions.flatMap((upload, index) => {
      if (index === current) return { ...upload, name: { ...upload.name, ownName } };
      if (index < current) return upload;
      const newer = versions[current] ?? upload;
      notify(`Skipped ${nameOf(upload.file)}, which was handed in again as ${nameOf(newer.file)}.`);
      return [];
    });
  });
}

/** A student's uploads, less those that they handed in again. */
export function currentUploads(uploads: Uploads, wanted: Wanted, notify: Notify): Upload[] {
  const isCanvas = uploads[0].name.attachment !== undefined;
  return isCanvas ? withoutReplaced(uploads, wanted, notify) : newestAttempt(uploads, notify);
}
