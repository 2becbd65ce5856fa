import { plainPath, projectProblem } from '../../shared/project/rules.ts';
import { isProjectText, joinFiles, splitFiles } from '../../shared/project/text.ts';
import { chooseFile, type Wanted } from './choose-file.ts';
import { decodeSource, decodeText, type Decoded } from './decode.ts';
import { ImportGraph } from './import-graph.ts';
import { pathOf, type ListedFile } from './listed-file.ts';

export interface Project {
  files: { path: string; text: string | Uint8Array }[];
  /** The file to start from. Default: the one that seems to hold the answer. */
  entry?: string;
}

/** A string may be a project's text, as `joinFiles` makes it. */
export type Source = string | Uint8Array | Project;

export function projectOf(files: Record<string, string | Uint8Array>): Project {
  return { files: Object.entries(files).map(([path, text]) => ({ path, text })) };
}

export function listed({ path, text }: Project['files'][number]): ListedFile {
  return { parts: plainPath(path).split('/'), read: () => ({ source: text }) };
}

/** The path of the file that grading starts from, if one can be chosen. */
export function entryOf(files: Project['files'], wanted: Wanted): string | undefined {
  const choice = chooseFile(files.map(listed), wanted);
  return 'file' in choice ? pathOf(choice.file) : undefined;
}

function openProject({ files, entry }: Project, wanted: Wanted): Decoded {
  const contents = new Map(files.map((file) => [listed(file), file.text]));
  const problem = projectProblem(
    [...contents].map(([file, text]) => ({ path: pathOf(file), bytes: Buffer.byteLength(text) })),
  );
  if (problem) return { unreadable: problem.message };
  const all = [...contents.keys()];
  const named = all.find((file) => pathOf(file) === entry);
  const choice = named ? { file: named } : chooseFile(all, wanted);
  if ('problem' in choice) return { unreadable: choice.problem };

  const decoded = [];
  for (const file of new ImportGraph(all).reachedFrom(choice.file)) {
    const text = decodeText(contents.get(file)!);
    if (text === null) return { unreadable: `${pathOf(file)} is not text.` };
    // A hashbang is allowed only at the very start of a text.
    decoded.push({ path: pathOf(file), text: text.replace(/^#!/, '//') });
  }
  return { text: joinFiles(decoded) };
}

/** The text that is run. Of a project, that is its entry file followed by the files that the entry reaches. */
export function openSource(source: Source, wanted: Wanted): Decoded {
  if (typeof source === 'object' && 'files' in source) return openProject(source, wanted);
  if (typeof source === 'string' && isProjectText(source))
    return openProject({ files: splitFiles(source) }, wanted);
  const decoded = decodeSource(source);
  return 'text' in decoded && isProjectText(decoded.text) ? openSource(decoded.text, wanted) : decoded;
}
