import type { Node } from 'oxc-parser';
import type { Sign } from '../../shared/protocol/observations.ts';
import { isCallable } from './add-tracing.ts';
import type { Edits } from './edits.ts';
import { boundNames, type Reserved } from './names.ts';
import type { Visitor } from './walk.ts';

const PURE_METHOD = /^(concat|every|filter|find|flat|flatMap|join|map|reduce|slice|some)$/;

function isConstant(node: Node): boolean {
  return node.type === 'Literal' || (node.type === 'Identifier' && node.name === 'undefined');
}

function isCalledForResult(callee: Node): boolean {
  if (callee.type !== 'MemberExpression') return callee.type === 'Identifier';
  const { object, property } = callee;
  return (
    object.type === 'ThisExpression' || (property.type === 'Identifier' && PURE_METHOD.test(property.name))
  );
}

/** Hands the probe's runtime each value that may show a sign. It must be outside `addProbes`, which wraps children. */
export function addSigns(edits: Edits, { meter }: Reserved, javascript: string): Visitor {
  const functions: { parameters: string[]; end: number; returnsValue: boolean }[] = [];

  /** The caller sees nothing of it: a parameter, or a variable that its function does not name again. */
  function isInVain(target: Node): boolean {
    const current = functions.at(-1);
    if (target.type !== 'Identifier' || !current) return false;
    const mention = new RegExp(`(?<![\\w$])${target.name.replaceAll('$', '\\$')}(?![\\w$])`);
    return (
      current.parameters.includes(target.name) || !mention.test(javascript.slice(target.end, current.end))
    );
  }

  function signOf(node: Node, parent: Node | undefined): Sign | undefined {
    if (node.type === 'AssignmentExpression' && isInVain(node.left)) return 'assigns in vain';
    switch (parent?.type) {
      case 'BinaryExpression':
        if (/^[<>]=?$/.test(parent.operator)) return 'orders an object';
        return /^[=!]==?$/.test(parent.operator) && ![parent.left, parent.right].some(isConstant)
          ? 'equates an object'
          : undefined;
      case 'ExpressionStatement':
        return node.type === 'CallExpression' && isCalledForResult(node.callee) && functions.length > 0
          ? 'loses a result'
          : undefined;
      case 'ForOfStatement':
        return parent.right === node ? 'goes through nothing' : undefined;
      case 'SpreadElement':
        return 'goes through nothing';
    }
    return undefined;
  }

  return (node, parent) => {
    const current = functions.at(-1);
    if (node.type === 'ReturnStatement' && node.argument && current) current.returnsValue = true;
    if (isCallable(node)) {
      functions.push({ parameters: node.params.flatMap(boundNames), end: node.end, returnsValue: false });
      return () => functions.pop();
    }
    if (node.type === 'BlockStatement' && isCallable(parent)) {
      // A function that returns a value on one path loses it on a path that comes this far.
      return () => current!.returnsValue && edits.insert(node.end - 1, `;${meter}.sign("loses a result",0)`);
    }
    const sign = signOf(node, parent);
    return sign && edits.wrap(node, `(${meter}.sign("${sign}",`, '))');
  };
}
