import type { Node } from 'oxc-parser';
import type { Edits } from '../compile/edits.ts';
import { walk } from '../compile/walk.ts';
import { memberName } from './uses.ts';

/** Names that Jest had up to version 29, and which a course's specs still use. */
const presentNames = new Map([
  ['toBeCalled', 'toHaveBeenCalled'],
  ['toBeCalledTimes', 'toHaveBeenCalledTimes'],
  ['toBeCalledWith', 'toHaveBeenCalledWith'],
  ['lastCalledWith', 'toHaveBeenLastCalledWith'],
  ['nthCalledWith', 'toHaveBeenNthCalledWith'],
  ['toReturn', 'toHaveReturned'],
  ['toReturnTimes', 'toHaveReturnedTimes'],
  ['toReturnWith', 'toHaveReturnedWith'],
  ['lastReturnedWith', 'toHaveLastReturnedWith'],
  ['nthReturnedWith', 'toHaveNthReturnedWith'],
  ['toThrowError', 'toThrow'],
]);

function isExpectation(node: Node): boolean {
  if (node.type === 'MemberExpression') return isExpectation(node.object);
  return node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'expect';
}

export function renameOldMatchers(statements: Node[], edits: Edits): void {
  for (const statement of statements) {
    walk(statement, (node) => {
      const present = presentNames.get(memberName(node) ?? '');
      if (present && node.type === 'MemberExpression' && isExpectation(node.object))
        edits.replace(node.property, present);
    });
  }
}
