import type { ImportDeclaration } from 'oxc-parser';
import { isLibrary, libraries, type Library } from '../../shared/libraries.ts';
import type { Edits } from './edits.ts';
import { spelling } from './exported-names.ts';
import { namesIn, writtenBy } from './free-names.ts';
import { requiredPath } from './imports.ts';
import type { Reserved } from './names.ts';
import type { Unit } from './unit.ts';
import { walk } from './walk.ts';

const byGlobal = new Map(
  Object.entries(libraries).flatMap(([library, names]) =>
    names.map((name) => [name as string, library as Library]),
  ),
);
const MENTION = /\b(_|lodash|\w*Queue|Deque)\b|@datastructures-js/;

/**
 * Declares the libraries that a file names, by an import or as LeetCode's globals, and adds them to `used`. Their
 * imports are taken out of the tree. A name that the file declares or assigns is its own.
 */
export function provideLibraries(
  { program, source, declares: atFirst }: Unit,
  used: Set<Library>,
  edits: Edits,
  { record }: Reserved,
): string {
  if (!MENTION.test(source)) return '';
  const loading = (library: Library, shownAs: string, offset: number): string => {
    used.add(library);
    return `${record}.library(${JSON.stringify(library)},${JSON.stringify(shownAs)},${offset})`;
  };
  const statements = program.body.map(namesIn);
  const uses = statements.flatMap((statement) => statement.uses);
  const own = new Set([...atFirst, ...statements.flatMap(({ declares }) => declares)]);
  for (const use of uses) if (writtenBy(use) === 'name') own.add(use.node.name);
  for (const [, name] of source.matchAll(/\b(?:globalThis|global|window)\.(\w+)\s*=(?!=)/g)) own.add(name!);

  function bind({ specifiers, start }: ImportDeclaration, library: Library): string[] {
    return specifiers
      .filter(({ local }) => uses.some(({ node }) => node.name === local.name))
      .map((specifier) => {
        const name = specifier.type === 'ImportSpecifier' ? spelling(specifier.imported) : 'default';
        const member = name === 'default' ? '' : `[${JSON.stringify(name)}]`;
        return `const ${specifier.local.name}=${loading(library, library, start)}${member};`;
      });
  }

  const declarations: string[] = [];
  program.body = program.body.filter((node) => {
    if (node.type !== 'ImportDeclaration' || !isLibrary(node.source.value)) return true;
    declarations.push(...bind(node, node.source.value));
    edits.replace(node, ';');
    return false;
  });
  walk(program, (node) => {
    const path = requiredPath(node);
    if (!isLibrary(path)) return;
    edits.replace(node, loading(path, path, node.start));
    Object.assign(node, { type: 'Literal' });
  });
  for (const { node } of uses) {
    const library = byGlobal.get(node.name);
    if (!library || own.has(node.name)) continue;
    own.add(node.name);
    const member = node.name === '_' ? '' : `.${node.name}`;
    declarations.push(`const ${node.name}=${loading(library, node.name, node.start)}${member};`);
  }
  return declarations.join('');
}
