import type { Node } from 'oxc-parser';
import { isCallable, nameOf } from './add-tracing.ts';
import type { Edits } from './edits.ts';
import { afterDirectives, type Reserved } from './names.ts';
import { together, type Visitor } from './walk.ts';

const LOOP = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;

/** Wrapping a link of `a?.b.c` would end the short cut there. */
function isInOptionalChain(node: Node): boolean {
  if (node.type === 'MemberExpression') return node.optional || isInOptionalChain(node.object);
  return node.type === 'CallExpression' && (node.optional || isInOptionalChain(node.callee));
}

export function isPrinting(node: Node | undefined): boolean {
  if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  return node.callee.object.type === 'Identifier' && node.callee.object.name === 'console';
}

/** As in `[a, b] = [b, a]`, where the array is only a way to write a swap. */
function isTakenApart(node: Node, parent: Node | undefined): boolean {
  const pattern =
    parent?.type === 'AssignmentExpression'
      ? parent.left
      : parent?.type === 'VariableDeclarator' && parent.id;
  return node.type === 'ArrayExpression' && !!pattern && pattern.type === 'ArrayPattern';
}

/** Whether a value is made here, or is looked into, so that it may be an array that the code uses. */
function mayBeCollection(node: Node, parent: Node | undefined): boolean {
  if (node.type === 'Super' || isInOptionalChain(node) || isTakenApart(node, parent)) return false;
  if (/^(Array|New|Call)Expression$/.test(node.type)) return !isPrinting(parent);
  if (parent?.type === 'MemberExpression') return parent.object === node;
  return parent?.type === 'SpreadElement' || (parent?.type === 'ForOfStatement' && parent.right === node);
}

function assignedName(parent: Node | undefined): string | undefined {
  if (parent?.type !== 'AssignmentExpression') return undefined;
  const name = parent.left.type === 'MemberExpression' ? parent.left.property : parent.left;
  return name.type === 'Identifier' ? name.name : undefined;
}

/** Tells the runtime of each call, loop and collection. `meter` is the visitor that keeps the call depth. */
export function addWatches(edits: Edits, { meter }: Reserved, metering: Visitor): Visitor {
  /** For each function around the node, the arguments that identify it: where it starts, and its name. */
  const functions: string[] = [];

  const outside: Visitor = (node, parent) => {
    if (isCallable(node)) {
      functions.push(`${node.start},${JSON.stringify(assignedName(parent) ?? nameOf(node, parent))}`);
      return () => functions.pop();
    }
    const pauses = node.type === 'YieldExpression' || node.type === 'AwaitExpression';
    return pauses ? edits.wrap(node, ` ${meter}.resumed(${functions.at(-1)},`, ')') : undefined;
  };

  const inside: Visitor = (node, parent) => {
    if (isCallable(parent) && parent.body === node) {
      const entered = `${meter}.entered(${functions.at(-1)})`;
      if (node.type !== 'BlockStatement') return edits.wrap(node, `(${entered},`, ')');
      return edits.insert(afterDirectives(node.body, node.start + 1), `${entered};`);
    }
    const isLoopBody = parent && LOOP.test(parent.type) && 'body' in parent && parent.body === node;
    return isLoopBody ? edits.wrap(node, `{${meter}.looped(${parent.start});`, '}') : undefined;
  };

  const values: Visitor = (node, parent) =>
    mayBeCollection(node, parent) ? edits.wrap(node, `(${meter}.used((`, `),${node.start}))`) : undefined;

  return together(outside, metering, inside, values);
}
