import type { ImportDeclaration, Node, Program } from 'oxc-parser';
import { providedClasses } from '../../shared/structures/classes.ts';
import { CompileError } from './compile-error.ts';
import type { Edits } from './edits.ts';
import { boundNames, type Reserved } from './names.ts';
import { walk, type Visitor } from './walk.ts';

export const KIT = 'treegrade/kit';

export function importRefused(what: string, offset: number): CompileError {
  return new CompileError(
    `You cannot import ${what}. Everything must be in this one file; the node classes are there without an import.`,
    offset,
  );
}

function isProvided(name: string): boolean {
  return Object.hasOwn(providedClasses, name);
}

function isUsedAsValue(program: Program, name: string): boolean {
  let used = false;
  for (const statement of program.body.filter(({ type }) => type !== 'ImportDeclaration')) {
    walk(statement, (node, parent) => {
      const isKey =
        parent && 'computed' in parent && !parent.computed && !('object' in parent && parent.object === node);
      const isValue = !isKey || ('value' in parent && parent.value === node);
      used ||= node.type === 'Identifier' && node.name === name && isValue;
    });
  }
  return used;
}

function requiredPath(node: Node | null | undefined): string | undefined {
  if (node?.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require')
    return;
  const [path] = node.arguments;
  return path?.type === 'Literal' && typeof path.value === 'string' ? path.value : undefined;
}

/** The declarations that stand in for one `import`. */
function standIn(node: ImportDeclaration, program: Program, record: string, allowKit: boolean): string {
  const path = node.source.value;
  const fromKit = allowKit && path === KIT;
  return node.specifiers
    .map((specifier) => {
      const local = specifier.local.name;
      if (specifier.type === 'ImportNamespaceSpecifier') {
        if (fromKit) return `const ${local}=${record}.imports;`;
        throw importRefused(`"${path}"`, node.start);
      }
      const original = specifier.type === 'ImportSpecifier' ? specifier.imported : specifier.local;
      const name = original.type === 'Identifier' ? original.name : original.value;
      if (isProvided(name) && program.body.flatMap(boundNames).includes(local)) return '';
      if (fromKit || isProvided(name)) return `const ${local}=${record}.imports[${JSON.stringify(name)}];`;
      // Only a type checker could tell a type for sure. A capital that is never used as a value is one, or harmless.
      if (/^\p{Lu}/u.test(name) && !isUsedAsValue(program, local)) return '';
      throw importRefused(`${name} from "${path}"`, node.start);
    })
    .join('');
}

/** Removes harmless imports and returns the declarations that replace them; refuses any other. */
export function replaceImports(
  program: Program,
  source: string,
  edits: Edits,
  { record }: Reserved,
  allowKit: boolean,
): string {
  const bareImports = [...source.matchAll(/\bimport\s*['"]([^'"\n]*)/g)].map((match) => match[1]);
  let declarations = '';
  program.body = program.body.filter((node) => {
    if (node.type === 'ImportDeclaration') {
      // Stripping types leaves `import { type A } from 'a'` looking the same as `import 'a'`.
      const forItsEffects = bareImports.includes(node.source.value);
      if (node.specifiers.length === 0 && forItsEffects)
        throw importRefused(`"${node.source.value}"`, node.start);
      declarations += standIn(node, program, record, allowKit);
    } else {
      const onlyRequires =
        node.type === 'VariableDeclaration' && node.declarations.every(({ init }) => requiredPath(init));
      if (!onlyRequires || !boundNames(node).every(isProvided)) return true;
    }
    edits.replace(node, ';');
    return false;
  });
  return declarations;
}

export const refuseOtherImports: Visitor = (node) => {
  const required = requiredPath(node);
  if (required !== undefined) throw importRefused(`"${required}"`, node.start);
  if (node.type === 'ImportExpression') {
    throw importRefused(
      node.source.type === 'Literal' ? `"${String(node.source.value)}"` : 'anything',
      node.start,
    );
  }
};
