import type { ExportAllDeclaration, ExportNamedDeclaration, ImportDeclaration, Node } from 'oxc-parser';
import { CompileError } from './compile-error.ts';
import type { Edits } from './edits.ts';
import { ownExports, spelling, type MayExport } from './exported-names.ts';
import { bareImportsIn, requiredPath, valuesUsedIn } from './imports.ts';
import { boundNames, type Reserved } from './names.ts';
import type { Unit } from './unit.ts';
import { walk, type Visitor } from './walk.ts';

export interface Linked {
  /** Runs ahead of the file's own code. */
  prologue: string;
  /** The variables that its imports declare. */
  imported: string[];
  /** Tells the importers of each assignment to an exported variable. */
  visitor: Visitor;
}

const quoted = JSON.stringify;

/**
 * Turns a file's exports, and its imports of the project's other files, into calls of the isolate's Linkage. Those
 * imports are taken out of the tree, so that the rest is judged as in a single source. `wanted` count as used.
 */
export function link(
  unit: Unit,
  mayExport: MayExport,
  wanted: string[],
  edits: Edits,
  { linkage, record, value }: Reserved,
): Linked {
  const { program, index, targets, declares } = unit;
  const own = program.body.flatMap(ownExports);
  const exportedAs = Map.groupBy(own, ([, local]) => local);
  const used = valuesUsedIn(program.body.filter((node) => !('specifiers' in node && !declarationOf(node))));
  const bareImports = bareImportsIn(unit.source);
  const imported: string[] = [];

  const exporting = (name: string, expression: string): string =>
    `${linkage}.export(${index},${quoted(name)},()=>${expression});`;
  const announcing = (local: string | undefined): string =>
    (exportedAs.get(local) ?? []).map(([name]) => `${linkage}.changed(${quoted(name)});`).join('');
  const requiring = (target: Unit): string => `${linkage}.require(${target.index})`;

  function bind(specifier: ImportDeclaration['specifiers'][number], target: Unit): string {
    const local = specifier.local.name;
    // As TypeScript has it, an import that is no value here does not run its file.
    const isNeeded = used.has(local) || exportedAs.has(local) || wanted.includes(local);
    if (!isNeeded || (declares.has(local) && unit.isProvided(local))) return '';
    imported.push(local);
    if (specifier.type === 'ImportNamespaceSpecifier') return `${local}=${requiring(target)};`;
    const name = specifier.type === 'ImportSpecifier' ? spelling(specifier.imported) : 'default';
    if (mayExport(target, name)) {
      const set = `${value}=>{${local}=${value};${announcing(local)}}`;
      return `${requiring(target)};${linkage}.import(${target.index},${quoted(name)},${set});`;
    }
    const meant = name === 'default' ? local : name;
    if (unit.isProvided(meant) && !target.declares.has(meant))
      return `${local}=${record}.imports[${quoted(meant)}];`;
    if (!used.has(local)) return '';
    throw new CompileError(notExported(target, name, meant, mayExport), specifier.start);
  }

  function passOn(node: ExportAllDeclaration | ExportNamedDeclaration, target: Unit): string {
    const from = requiring(target);
    if (node.type === 'ExportAllDeclaration') {
      return node.exported
        ? `${from};${exporting(spelling(node.exported), from)}`
        : `${from};${linkage}.exportAll(${index},${target.index});`;
    }
    const each = node.specifiers.map(({ local, exported }) => {
      const set = `${value}=>{held=${value};${linkage}.changed(${quoted(spelling(exported))})}`;
      return `{let held;${exporting(spelling(exported), 'held')}${linkage}.import(${target.index},${quoted(spelling(local))},${set})}`;
    });
    // The names come first, since in a circle they are asked for while the other file loads.
    return `${each.join('')}${from};`;
  }

  let loading = '';
  program.body = program.body.filter((node) => {
    const specifier = 'source' in node ? node.source?.value : undefined;
    const target = specifier === undefined ? undefined : targets.get(specifier);
    if (!target) return true;
    if (node.type !== 'ImportDeclaration') loading += passOn(node as ExportAllDeclaration, target);
    else if (node.specifiers.length > 0)
      loading += node.specifiers.map((each) => bind(each, target)).join('');
    else if (bareImports.includes(specifier!)) loading += `${requiring(target)};`;
    edits.replace(node, ';');
    return false;
  });
  for (const node of program.body) {
    const isNameless = node.type === 'ExportDefaultDeclaration' && boundNames(node).length === 0;
    const news = (isNameless ? [undefined] : boundNames(node)).map(announcing).join('');
    if (news) edits.insert(node.end, `;${news}`);
  }
  walk(program, (node) => {
    const target = targets.get(requiredPath(node) ?? '');
    if (!target || node.type !== 'CallExpression') return;
    edits.replace(node.arguments[0]!, `${target.index}`);
    Object.assign(node.arguments[0]!, { value: target.index });
  });

  const exports = own.map(([name, local]) => exporting(name, local ?? `${record}.defaultExport`));
  return {
    prologue: imported.map((name) => `let ${name};`).join('') + exports.join('') + loading,
    imported,
    visitor(node) {
      const names = assignedBy(node).flatMap((local) => exportedAs.get(local) ?? []);
      if (names.length === 0) return;
      const calls = names.map(([name]) => `${linkage}.changed(${quoted(name)},`);
      return edits.wrap(node, calls.join(''), ')'.repeat(calls.length));
    },
  };
}

function declarationOf(node: Node): Node | null {
  return 'declaration' in node ? node.declaration : null;
}

function assignedBy(node: Node): string[] {
  if (node.type === 'AssignmentExpression') return boundNames(node.left);
  return node.type === 'UpdateExpression' ? boundNames(node.argument) : [];
}

function notExported(target: Unit, name: string, meant: string, mayExport: MayExport): string {
  const fact = `${target.path} ${name === 'default' ? 'has no default export' : `does not export ${name}`}.`;
  if (name === 'default' && mayExport(target, meant))
    return `${fact} Import ${meant} in braces: { ${meant} }.`;
  if (name !== 'default' && mayExport(target, 'default'))
    return `${fact} It has a default export, which is imported without braces.`;
  return target.declares.has(meant) ? `${fact} Put "export" before the declaration of ${meant}.` : fact;
}
