import { parseSync, type Node, type Program } from 'oxc-parser';
import { jestGlobals, type SpecImport, type SpecOutline } from '../../shared/protocol/spec.ts';
import { Edits } from '../compile/edits.ts';
import { boundNames } from '../compile/names.ts';
import { Positions } from '../compile/positions.ts';
import { walk } from '../compile/walk.ts';
import { renameOldMatchers } from './old-matchers.ts';
import { memberName, usesIn, type Uses } from './uses.ts';
import { unsupportedIn, unsupportedImport } from './unsupported.ts';

const JEST = '@jest/globals';
const BUILTIN = /^(?:global(?:This)?\.)?([A-Z]\w*(?:\.prototype)?)$/;

export interface ReadSpec extends SpecOutline {
  /** The spec with its imports made into reads of `module`, and every line where it was. */
  rewritten: string;
}

/** One name that an `import` or a `require` declares. With no `name`, it stands for the whole module. */
interface Binding {
  local: string;
  name?: string;
}

function bindingsOf(pattern: Node): Binding[] | undefined {
  if (pattern.type === 'Identifier') return [{ local: pattern.name }];
  if (pattern.type !== 'ObjectPattern') return undefined;
  const bindings = pattern.properties.flatMap((part) =>
    part.type === 'Property' && part.key.type === 'Identifier' && part.value.type === 'Identifier'
      ? { local: part.value.name, name: part.key.name }
      : [],
  );
  return bindings.length === pattern.properties.length ? bindings : undefined;
}

/** What a top-level statement takes from which path, if it is an import in either style. */
function importIn(node: Node): { path: string; bindings: Binding[] } | undefined {
  if (node.type === 'ImportDeclaration') {
    const bindings = node.specifiers.map((specifier): Binding => {
      const local = specifier.local.name;
      if (specifier.type === 'ImportNamespaceSpecifier') return { local };
      if (specifier.type === 'ImportDefaultSpecifier') return { local, name: 'default' };
      const { imported } = specifier;
      return { local, name: imported.type === 'Identifier' ? imported.name : imported.value };
    });
    return { path: node.source.value, bindings };
  }
  if (node.type !== 'VariableDeclaration' || node.declarations.length > 1) return undefined;
  const { id, init } = node.declarations[0]!;
  const call = init?.type === 'MemberExpression' ? init.object : init;
  if (call?.type !== 'CallExpression' || call.callee.type !== 'Identifier' || call.callee.name !== 'require')
    return undefined;
  const [path] = call.arguments;
  const bindings =
    call !== init && id.type === 'Identifier'
      ? [{ local: id.name, name: memberName(init!) }]
      : bindingsOf(id);
  return path?.type === 'Literal' && bindings ? { path: String(path.value), bindings } : undefined;
}

function callbacksAndSpies(
  program: Program,
  text: string,
  lineAt: (offset: number) => number,
): Pick<SpecOutline, 'callbacks' | 'spied'> {
  const callbacks: SpecOutline['callbacks'] = [];
  const spied = new Set<string>();
  walk(program, (node) => {
    if (node.type !== 'CallExpression') return;
    const [first, second] = node.arguments;
    const callee = text.slice(node.callee.start, node.callee.end);
    if (/^[xf]?(it|test)\b/.test(callee) && second?.type.endsWith('FunctionExpression')) {
      const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', second.end - 1) + 1))![0];
      const code = text.slice(second.start, second.end).replaceAll(`\n${indent}`, '\n');
      callbacks.push({ firstLine: lineAt(node.start), lastLine: lineAt(second.start), code });
    }
    const owner =
      memberName(node.callee) === 'spyOn' && first && BUILTIN.exec(text.slice(first.start, first.end));
    if (owner && second?.type === 'Literal') spied.add(`${owner[1]}.${String(second.value)}`);
  });
  return { callbacks, spied: [...spied] };
}

/** Throws CompileError for a spec that is nested too deeply. Any other fault of syntax is left to the compiler. */
export function readSpec(text: string): ReadSpec {
  const { program } = parseSync('spec.ts', text, { sourceType: 'unambiguous' });
  const positions = new Positions(text);
  const lineAt = (offset: number): number => positions.locationOf(offset).line;
  const code = program.body.filter((node) => !importIn(node));
  const uses: Uses = usesIn(code);
  const imports: SpecImport[] = [];
  const unsupported = unsupportedIn(code).map(({ start, message }) => ({ line: lineAt(start), message }));
  const taken = new Set(code.flatMap(boundNames));
  const edits = new Edits();
  const prologue = edits.reserve(program.hashbang?.end ?? 0);
  renameOldMatchers(code, edits);

  for (const node of program.body) {
    const { path, bindings } = importIn(node) ?? {};
    if (path === undefined) continue;
    const line = lineAt(node.start);
    const submitted = (name: string, isDefault = false): string =>
      `module.submitted[${imports.push({ name, isDefault, path, line }) - 1}]`;
    const valueOf = ({ local, name }: Binding): string => {
      if (path === JEST) return name ? `module.jest.${name}` : 'module.jest';
      if (name && name !== 'default') return submitted(name);
      const { members, isBare } = uses.get(local)!;
      // What `require` gives is the class or function itself, when the spec uses it as one.
      if (name || (isBare && node.type !== 'ImportDeclaration')) return submitted(local, true);
      return `{${[...members].map((member) => `${member}:${submitted(member, member === 'default')}`).join()}}`;
    };

    // An import that is used only in types is dropped, as TypeScript drops it.
    const needed = bindings!.filter(({ local }) => uses.has(local));
    if (path !== JEST && !path.startsWith('.')) {
      if (needed.length > 0 || bindings!.length === 0)
        unsupported.push({ line, message: unsupportedImport(path) });
    } else {
      for (const binding of needed) prologue.text += `const ${binding.local}=${valueOf(binding)};`;
    }
    for (const { local } of needed) taken.add(local);
    edits.replace(node, `;${text.slice(node.start, node.end).replace(/[^\n]/g, '')}`);
  }
  prologue.text += `const{${[...jestGlobals, 'global'].filter((name) => !taken.has(name)).join()}}=module.jest;`;
  return {
    imports,
    unsupported: unsupported.sort((a, b) => a.line - b.line),
    ...callbacksAndSpies(program, text, lineAt),
    rewritten: edits.apply(text),
  };
}
