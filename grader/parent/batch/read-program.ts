import { limits } from '../../shared/limits.ts';
import { PROJECT_TOO_LARGE } from '../../shared/project/rules.ts';
import { isZip, oversized, pathOf, pastAnyLimit, type ListedFile } from '../source/listed-file.ts';
import type { Project, Source } from '../source/open-source.ts';

export type HandedIn = { source: Source } | { unreadable: string };

function readAlone(file: ListedFile): HandedIn {
  const content = file.read();
  const isTooLarge =
    'source' in content ? content.source.length > limits.sourceBytes : content === pastAnyLimit;
  return isTooLarge ? oversized(limits.sourceBytes) : content;
}

/** A project that came in a zip of its own has its paths start inside that zip. */
function outOfZip(files: ListedFile[]): ListedFile[] {
  const { parts } = files[0]!;
  const depth = parts.findIndex((part) => isZip({ parts: [part] })) + 1;
  const areAllInIt = files.every((file) =>
    parts.slice(0, depth).every((part, at) => file.parts[at] === part),
  );
  return areAllInIt ? files.map((file) => ({ ...file, parts: file.parts.slice(depth) })) : files;
}

/** `reached` is an entry, and then all that it imports. */
export function readReached(reached: ListedFile[]): HandedIn {
  if (reached.length === 1) return readAlone(reached[0]!);
  const files: Project['files'] = [];
  for (const file of outOfZip(reached)) {
    const content = file.read();
    if (content === pastAnyLimit) return { unreadable: PROJECT_TOO_LARGE };
    if ('unreadable' in content) return { unreadable: `${pathOf(file)}: ${content.unreadable}` };
    files.push({ path: pathOf(file), text: content.source });
  }
  return { source: { files, entry: files[0]!.path } };
}
