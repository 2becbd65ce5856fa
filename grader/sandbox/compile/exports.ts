import type { Node, Program } from 'oxc-parser';
import type { Edits } from './edits.ts';
import { importRefused } from './imports.ts';
import { boundNames, type Reserved } from './names.ts';

const callable = /^(Function|Class)Declaration$|^(ArrowFunction|Function|Class)Expression$/;

/** The functions and classes that one top-level statement declares. */
export function callablesIn(statement: Node): string[] {
  const node = ('declaration' in statement && statement.declaration) || statement;
  if (node.type !== 'VariableDeclaration') return callable.test(node.type) ? boundNames(node) : [];
  return node.declarations.flatMap(({ id, init }) =>
    init && callable.test(init.type) ? boundNames(id) : [],
  );
}

/** Removes `export`, and returns code that makes the `wanted` names readable from outside, exported or not. */
export function replaceExports(
  program: Program,
  edits: Edits,
  { record }: Reserved,
  wanted: string[],
  imported: string[] = [],
): string {
  const locals = new Map([...imported, ...program.body.flatMap(boundNames)].map((name) => [name, name]));
  for (const node of program.body) {
    if (node.type === 'ExportAllDeclaration' || (node.type === 'ExportNamedDeclaration' && node.source)) {
      throw importRefused(node.source!.value, node.start);
    }
    if (node.type === 'ExportNamedDeclaration') {
      edits.replace({ start: node.start, end: node.declaration?.start ?? node.end }, ';');
      for (const { local, exported } of node.specifiers) {
        if (local.type === 'Identifier' && exported.type === 'Identifier')
          locals.set(exported.name, local.name);
      }
    } else if (node.type === 'ExportDefaultDeclaration') {
      const isNamed = boundNames(node).length > 0;
      if (isNamed) locals.set('default', boundNames(node)[0]!);
      edits.replace(
        { start: node.start, end: node.declaration.start },
        isNamed ? ';' : `;${record}.defaultExport=`,
      );
      edits.insert(node.end, ';');
    }
  }
  return wanted
    .filter((name) => locals.has(name))
    .map((name) => `${record}.bindings.${name}=()=>${locals.get(name)};`)
    .join('');
}
