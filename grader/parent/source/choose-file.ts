import { entryNamesOf } from '../../shared/callables.ts';
import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import { ImportGraph } from './import-graph.ts';
import { isFolderMark, isSource, listNames, nameOf, textOf, type ListedFile } from './listed-file.ts';

/** What tells the exercise's file from a student's others. */
export interface Wanted {
  slug: string;
  /** Of the function or class. */
  name: string;
  /** All the names that the exercise asks for, where they may be several. */
  names?: string[];
}

export function wantedBy({ slug, signature, spec }: ExerciseVersion): Wanted {
  const names = spec?.imports ?? entryNamesOf(signature);
  return { slug, name: names[0]!, names };
}

/** `rivals` also declare the function, but their names make them less likely. */
export type Choice<File> = { file: File; rivals: File[] } | { problem: string; several: boolean };

const supportFolders = /^(dist|build|out|coverage|tests?|__tests__)$/i;
const supportNames = /\.(test|spec|config)\.\w+$|^tests?\.\w+$/i;

const stemOf = (name: string): string => name.replace(/\.\w+$/, '');
const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

function mentions(file: ListedFile, before: string, name: string): boolean {
  return new RegExp(`${before}${name.replaceAll('$', '\\$')}(?![\\w$])`).test(textOf(file));
}

/** Only a guide to which file is meant. Whether it really declares the function is for the grader to say. */
export function seemsToDeclare(file: ListedFile, { name }: Pick<Wanted, 'name'>): boolean {
  const renaming = String.raw`export\s*\{[^{}]{0,500}\bas\s+`;
  if (mentions(file, String.raw`\bclass\s+Solution\b[^]*\b`, name)) return true;
  return mentions(file, String.raw`\b(function[\s*]+|(class|const|let|var)\s+|exports\.|${renaming})`, name);
}

/** It declares the function, or may hand it on from another file. */
export function seemsToOffer(file: ListedFile, wanted: Wanted): boolean {
  return (
    seemsToDeclare(file, wanted) ||
    mentions(file, String.raw`\bexport(s\s*=)?\s*\{[^{}]{0,500}\b`, wanted.name) ||
    /\bexport\s*\*\s*from\b|\bexports\s*=\s*require\b/.test(textOf(file))
  );
}

export function isCalled(name: string): (file: ListedFile) => boolean {
  return ({ parts }) => parts.some((part) => lettersOf(stemOf(part)) === lettersOf(name));
}

/** Sources, less tests, settings and compiled copies. */
export function likelySources<File extends ListedFile>(files: File[]): File[] {
  const sources = files.filter((file) => isSource(file) && !supportNames.test(nameOf(file)));
  const written = prefer(sources, ({ parts }) => !parts.some((part) => supportFolders.test(part)));
  const paths = new Set(written.map(({ parts }) => parts.join('/')));
  const isCompiled = (path: string): boolean => path.endsWith('.js') && paths.has(`${stemOf(path)}.ts`);
  return written.filter(({ parts }) => !isCompiled(parts.join('/')));
}

function prefer<File>(files: File[], test: (file: File) => boolean): File[] {
  const preferred = files.filter(test);
  return preferred.length > 0 ? preferred : files;
}

function describe(files: ListedFile[]): string {
  return listNames(files.map(({ parts }) => parts.join('/')));
}

/** Finds the exercise's file among one student's, whose `parts` start inside that student's folder. */
export function chooseFile<File extends ListedFile>(files: File[], wanted: Wanted): Choice<File> {
  const sources = likelySources(files);
  if (sources.length === 0) {
    const others = files.filter((file) => !isFolderMark(file));
    const found = others.length > 0 ? `Found only ${describe(others)}.` : 'No files were handed in.';
    const refusals = others.flatMap((file) =>
      file.refusal ? ` ${nameOf(file)} was not opened: ${file.refusal}` : [],
    );
    return { problem: `There is no .ts or .js file to grade. ${found}${refusals.join('')}`, several: false };
  }

  const declaring = new Set(sources.length > 1 ? sources.filter((file) => seemsToDeclare(file, wanted)) : []);
  const graph = new ImportGraph(files);
  const imported = new Set([...declaring].flatMap((file) => graph.reachedFrom(file).slice(1)));
  const { names = [] } = wanted;
  const gathersAll = (file: File): boolean =>
    names.every((name) => graph.reachedFrom(file).some((each) => seemsToDeclare(each, { name })));
  const clues = [
    (file: File) => !imported.has(file) || seemsToOffer(file, wanted),
    (file: File) => names.length < 2 || gathersAll(file),
    isCalled(wanted.slug),
    isCalled(wanted.name),
    (file: File) =>
      declaring.has(file) || (stemOf(nameOf(file)) === 'solution' && seemsToOffer(file, wanted)),
    isCalled('solution'),
  ];
  const likeliest = clues.reduce<File[]>(prefer, sources);
  const best = likeliest.length > 1 ? graph.outermost(likeliest) : likeliest;

  const [file] = best;
  if (file && best.length === 1) {
    const own = graph.reachedFrom(file);
    return { file, rivals: [...declaring].filter((other) => !own.includes(other)) };
  }
  const several = best.some((candidate) => declaring.has(candidate));
  const problem = several
    ? `Several files declare ${wanted.name}, so none was graded: ${describe(best)}.`
    : `No file declares ${wanted.name}, so none was graded. Looked in ${describe(best)}.`;
  return { problem: `${problem} Name the one to grade ${wanted.slug}.ts.`, several };
}
