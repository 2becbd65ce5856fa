import type { ArrowFunctionExpression, Function as FunctionNode, Node, Program } from 'oxc-parser';
import { HOOKS, PORTABLE_MARK, type PortableSource } from '../../shared/protocol/portable.ts';
import { Edits } from './edits.ts';
import { boundNames } from './names.ts';
import { together, walk, type Visitor } from './walk.ts';

type Callable = FunctionNode | ArrowFunctionExpression;

const isCallable = (node: Node): node is Callable =>
  /^(FunctionDeclaration|\w*FunctionExpression)$/.test(node.type);

function declaredBy(node: Node): string[] {
  if (isCallable(node)) return [node.id, ...node.params].flatMap(boundNames);
  switch (node.type) {
    case 'VariableDeclarator':
    case 'ClassDeclaration':
    case 'ClassExpression':
      return boundNames(node.id);
    case 'ImportSpecifier':
    case 'ImportNamespaceSpecifier':
      return [node.local.name];
    case 'CatchClause':
      return boundNames(node.param);
    default:
      return [];
  }
}

function isVariable(node: Node, parent: Node | undefined): boolean {
  if (!parent) return true;
  if ('label' in parent && parent.label === node) return false;
  if (!('computed' in parent) || parent.computed) return true;
  return 'property' in parent ? parent.property !== node : 'value' in parent && parent.value === node;
}

function namesIn(root: Node): { declared: Set<string>; used: Set<string> } {
  const [declared, used] = [new Set<string>(), new Set<string>()];
  walk(root, (node, parent) => {
    for (const name of declaredBy(node)) declared.add(name);
    if (node.type === 'Identifier' && isVariable(node, parent)) used.add(node.name);
  });
  return { declared, used };
}

const OUTER = '$tgOuter';

/** The value that `parent` passes to a call, or gives back from one. */
function isHandedOn(node: Node, parent: Node | undefined): boolean {
  if (node.type === 'SpreadElement' || !parent) return false;
  if (parent.type === 'CallExpression' || parent.type === 'NewExpression') return parent.callee !== node;
  if (parent.type === 'ArrowFunctionExpression') return parent.expression && parent.body === node;
  return /^(SpreadElement|ReturnStatement|YieldExpression)$/.test(parent.type);
}

/** Lets the runtime tell the author's code, and what it makes, from the student's. */
function addHooks(root: Callable): Edits {
  const edits = new Edits();
  const wrap = ({ start, end }: Node, before: string, after: string): (() => void) =>
    edits.wrap({ start: start - root.start, end: end - root.start }, before, after);

  const bodies: Visitor = (node, parent) => {
    if (!parent || !('body' in parent) || parent.body !== node) return;
    if (parent.type === 'CatchClause') return wrap(node, `{${HOOKS}.caught();`, '}');
    if (/^(For\w*|While|DoWhile)Statement$/.test(parent.type)) return wrap(node, `{${HOOKS}.turn();`, '}');
    // One that can pause would still count as running.
    if (!isCallable(parent) || parent.generator || parent.async) return;
    const opening = `{const ${OUTER}=${HOOKS}.enter();try{${node.type === 'BlockStatement' ? '' : 'return '}`;
    return wrap(node, opening, `}finally{${HOOKS}.leave(${OUTER})}}`);
  };
  const values: Visitor = (node, parent) =>
    isHandedOn(node, parent) ? wrap(node, ` ${HOOKS}.hand((`, '))') : undefined;
  walk(root, together(bodies, values));
  return edits;
}

function portableSource(node: Callable, javascript: string, ofTheFile: Set<string>): PortableSource {
  const written = javascript.slice(node.start, node.end);
  // A method's text begins at its parameters.
  const isMethod = node.type === 'FunctionExpression' && written.startsWith('(');
  const opening = isMethod ? `${node.async ? 'async ' : ''}function${node.generator ? '*' : ''} ` : '';
  const { declared, used } = namesIn(node);
  return {
    text: (opening + written).replace(/\s*\n\s*/g, ' '),
    code: opening + addHooks(node).apply(written),
    borrows: [...used].find((name) => ofTheFile.has(name) && !declared.has(name)),
  };
}

/**
 * Gives each function of an exercise.ts a comment that holds its own source, which `toString` then shows. That is
 * how a driver or a callback reaches the student's isolate without the rest of the file.
 */
export function markPortable(program: Program, javascript: string, edits: Edits): void {
  if (!/\b(callback|drive)\b/.test(javascript)) return;
  const ofTheFile = namesIn(program).declared;
  const mark: Visitor = (node) => {
    if (!isCallable(node) || !node.body) return;
    const source = JSON.stringify(portableSource(node, javascript, ofTheFile));
    const onOneLine = source.replace(
      /[/\u2028\u2029]/g,
      (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    edits.insert(node.body.start, `/*${PORTABLE_MARK}${onOneLine}*/`);
  };
  walk(program, mark);
}
