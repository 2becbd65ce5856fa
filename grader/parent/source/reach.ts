import { limits } from '../../shared/limits.ts';
import { resolveImport, type Finder } from '../../shared/project/resolve.ts';

/** Only comments that begin a line, since no other can be told from a string or a pattern without parsing. */
const COMMENT = /^[ \t]*(\/\/.*|\/\*[^]*?(\*\/|(?![^])))/gm;
const RELATIVE_PATH = /(?:\b(?:from|import|require\s*\()|\*\/)\s*(?:'(\.[^'\n]*)'|"(\.[^"\n]*)")/g;

/** It may find too many, which is harmless: only a sandbox process parses a source, and it loads no others. */
export function importedBy(path: string, text: string, find: Finder): string[] {
  const specifiers = [...text.replace(COMMENT, '').matchAll(RELATIVE_PATH)].map(([, a, b]) => (a ?? b)!);
  return [...new Set(specifiers)].flatMap((specifier) => resolveImport(path, specifier, find) ?? []);
}

/** The entry, and then every file that it reaches. It stops soon after there are too many for a project. */
export function reach(entry: string, importsOf: (path: string) => string[]): string[] {
  const reached = new Set([entry]);
  for (const path of reached) {
    if (reached.size > limits.projectFiles) break;
    for (const imported of importsOf(path)) reached.add(imported);
  }
  return [...reached];
}
