import type { ImportDeclaration, Node } from 'oxc-parser';
import { isRelative } from '../../shared/project/resolve.ts';
import { CompileError } from './compile-error.ts';
import type { Edits } from './edits.ts';
import { boundNames, type Reserved } from './names.ts';
import type { Unit } from './unit.ts';
import { walk, type Visitor } from './walk.ts';

export const KIT = 'treegrade/kit';

function whyNot(path: string): string {
  if (/^(\.\/)*\.\.(\/|$)|^\/|\/\.\.\//.test(path))
    return 'That path leaves the project, or leads to no file in it.';
  if (isRelative(path)) return 'No such .ts or .js file was handed in.';
  return 'Only your own files can be imported, by a path that starts with "./"; the node classes are there without an import.';
}

export function importRefused(path: string, offset: number, name?: string): CompileError {
  return new CompileError(
    `You cannot import ${name ? `${name} from ` : ''}"${path}". ${whyNot(path)}`,
    offset,
  );
}

export function valuesUsedIn(statements: Node[]): Set<string> {
  const used = new Set<string>();
  for (const statement of statements.filter(({ type }) => type !== 'ImportDeclaration')) {
    walk(statement, (node, parent) => {
      const isKey =
        parent && 'computed' in parent && !parent.computed && !('object' in parent && parent.object === node);
      const isValue = !isKey || ('value' in parent && parent.value === node);
      if (node.type === 'Identifier' && isValue) used.add(node.name);
    });
  }
  return used;
}

/** Stripping types leaves `import { type A } from 'a'` looking the same as `import 'a'`, so the source is asked. */
export function bareImportsIn(source: string): string[] {
  return [...source.matchAll(/\bimport\s*['"]([^'"\n]*)/g)].map((match) => match[1]!);
}

export function requiredPath(node: Node | null | undefined): string | undefined {
  if (node?.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require')
    return;
  const [path] = node.arguments;
  return path?.type === 'Literal' && typeof path.value === 'string' ? path.value : undefined;
}

/** The declarations that stand in for one `import`. */
function standIn(
  node: ImportDeclaration,
  { program, isProvided }: Unit,
  record: string,
  allowKit: boolean,
): string {
  const path = node.source.value;
  const fromKit = allowKit && path === KIT;
  return node.specifiers
    .map((specifier) => {
      const local = specifier.local.name;
      if (specifier.type === 'ImportNamespaceSpecifier') {
        if (fromKit) return `const ${local}=${record}.imports;`;
        throw importRefused(path, node.start);
      }
      const original = specifier.type === 'ImportSpecifier' ? specifier.imported : specifier.local;
      const name = original.type === 'Identifier' ? original.name : original.value;
      if (isProvided(name) && program.body.flatMap(boundNames).includes(local)) return '';
      if (fromKit || isProvided(name)) return `const ${local}=${record}.imports[${JSON.stringify(name)}];`;
      // An author is told even of an unused one, unless its capital shows that it may be a type.
      if ((!allowKit || /^\p{Lu}/u.test(name)) && !valuesUsedIn(program.body).has(local)) return '';
      throw importRefused(path, node.start, name);
    })
    .join('');
}

/** Removes harmless imports and returns the declarations that replace them; refuses any other. */
export function replaceImports(unit: Unit, edits: Edits, { record }: Reserved, allowKit: boolean): string {
  const { program, isProvided } = unit;
  let declarations = '';
  program.body = program.body.filter((node) => {
    if (node.type === 'ImportDeclaration') {
      declarations += standIn(node, unit, record, allowKit);
    } else {
      const onlyRequires =
        node.type === 'VariableDeclaration' && node.declarations.every(({ init }) => requiredPath(init));
      if (!onlyRequires) return true;
      const used = valuesUsedIn(program.body.filter((other) => other !== node));
      if (boundNames(node).some((name) => used.has(name) && !isProvided(name))) return true;
    }
    edits.replace(node, ';');
    return false;
  });
  return declarations;
}

export const refuseOtherImports: Visitor = (node) => {
  const required = requiredPath(node);
  if (required !== undefined) throw importRefused(required, node.start);
  if (node.type === 'ImportExpression') {
    const what = node.source.type === 'Literal' ? `"${String(node.source.value)}"` : 'anything';
    throw new CompileError(
      `You cannot import ${what} while the code runs. Use an import statement.`,
      node.start,
    );
  }
};
