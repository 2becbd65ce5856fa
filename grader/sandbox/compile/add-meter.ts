import type { ArrowFunctionExpression, CatchClause, Function as FunctionNode, Node } from 'oxc-parser';
import { limits } from '../../shared/limits.ts';
import { CompileError } from './compile-error.ts';
import type { Edits } from './edits.ts';
import { afterDirectives, type Reserved } from './names.ts';
import type { Visitor } from './walk.ts';

const neverLoops = /^(Literal|Identifier|\w*FunctionExpression|ClassExpression)$/;

/**
 * Counts a step for each call and loop turn, and keeps the call depth. Each function remembers its own depth
 * and restores it when it returns, pauses or catches, which changes no scope as a `try` around its body would.
 */
export function addMeter(
  edits: Edits,
  { meter, depth, value, error }: Reserved,
  place: (offset: number) => string = String,
): Visitor {
  const step = ({ start }: Node): string => `if(--${meter}.fuel<0)${meter}.trip(${place(start)});`;
  const leave = `${meter}.depth=${depth}`;
  const leaving: [string, string] = [`(${value}=(`, `),${leave},${value})`];

  function meterFunction(node: FunctionNode | ArrowFunctionExpression): void {
    const enter =
      `let ${depth}=${meter}.depth++,${value};` +
      `if(--${meter}.fuel<0||${depth}>=${limits.callDepth})${meter}.trip(${place(node.start)});`;
    pendingBodies.set(node.body!, enter);
  }

  function meterBody(body: Node, enter: string): () => void {
    if (body.type !== 'BlockStatement')
      return edits.wrap(body, `{${enter}return${leaving[0]}`, `${leaving[1]}}`);
    return edits.wrap(
      { start: afterDirectives(body.body, body.start + 1), end: body.end - 1 },
      enter,
      `;${leave}`,
    );
  }

  function meterCatch({ param, body, start }: CatchClause): (() => void) | void {
    const caught = (name: string): string => `${meter}.caught(${name},${depth},${place(start)});`;
    if (param?.type === 'Identifier') return edits.insert(body.start + 1, caught(param.name));
    if (!param) return edits.wrap(body, `(${error}){${caught(error)}`, '}');
    return edits.wrap(
      { start: param.start, end: body.end },
      `${error}){${caught(error)}try{throw ${error}}catch(`,
      '}',
    );
  }

  function meterNode(node: Node): (() => void) | void {
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return meterFunction(node);
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        return edits.wrap(node.body, `{${step(node)}`, '}');
      case 'ReturnStatement':
        if (node.argument) return edits.wrap(node.argument, ...leaving);
        return edits.insert(node.start + 'return'.length, ` void(${leave})`);
      case 'ThrowStatement':
        return edits.wrap(node.argument, ` ${meter}.throwing((`, `),${place(node.start)})`);
      case 'YieldExpression':
      case 'AwaitExpression':
        return meterPause(node, 'delegate' in node && node.delegate);
      case 'CatchClause':
        return meterCatch(node);
      case 'TryStatement':
        if (node.finalizer) edits.insert(node.finalizer.start + 1, step(node));
        return;
      // These run before any function body does, and can recurse all the same.
      case 'AssignmentPattern':
        return meterInitializer(node.right);
      case 'PropertyDefinition':
        return node.value ? meterInitializer(node.value) : undefined;
    }
  }

  function meterPause(node: Node & { argument: Node | null }, delegates: boolean): () => void {
    const resume = delegates ? `${meter}.depth=${depth}+1` : `${depth}=${meter}.depth++`;
    const closeOuter = edits.wrap(node, `(${value}=`, `,${resume},${value})`);
    if (delegates) return closeOuter;
    const closeInner = node.argument
      ? edits.wrap(node.argument, ...leaving)
      : () => edits.insert(node.end, ` void(${leave})`);
    return () => (closeInner(), closeOuter());
  }

  function meterInitializer(initializer: Node): (() => void) | void {
    if (neverLoops.test(initializer.type)) return;
    return edits.wrap(initializer, `(--${meter}.fuel<0&&${meter}.trip(${place(initializer.start)}),`, ')');
  }

  const pendingBodies = new Map<Node, string>();
  return (node) => {
    const enter = pendingBodies.get(node);
    if (enter === undefined) return meterNode(node);
    const closeBody = meterBody(node, enter);
    const closeNode = meterNode(node);
    return () => (closeNode?.(), closeBody());
  };
}

/** `with` could put another object in place of the meter, and the engine would read a top-level `await` as a name. */
export function refuseUnmeterable(): Visitor {
  let functionDepth = 0;
  return (node) => {
    if (node.type === 'WithStatement')
      throw new CompileError("'with' statements are not allowed.", node.start);
    if (node.type === 'AwaitExpression' && functionDepth === 0) {
      throw new CompileError("'await' is allowed only inside an async function.", node.start);
    }
    if (!node.type.includes('Function')) return;
    functionDepth++;
    return () => functionDepth--;
  };
}
