import type { Node } from 'oxc-parser';
import type { Fault, Kind } from '../../../shared/protocol/repair.ts';
import type { Code } from '../code.ts';
import type { Editor } from '../editor.ts';
import { mayBe } from '../kinds.ts';
import { placeOf } from '../scope.ts';
import { isConstant, isPath } from '../syntax.ts';

const constants: [text: string, kind: Kind][] = [
  ['0', 'number'],
  ['1', 'number'],
  ['-1', 'number'],
  ['Infinity', 'number'],
  ['-Infinity', 'number'],
  ['true', 'boolean'],
  ['false', 'boolean'],
  ['null', 'node'],
  ['undefined', 'node'],
  ['[]', 'array'],
  ['[null]', 'array'],
  ["''", 'string'],
];

export function constantsOf(kind: Kind): string[] {
  return constants.filter(([, own]) => mayBe(kind, own)).map(([text]) => text);
}

export function faultOfValue(code: Code, node: Node): Fault {
  if (code.isReturned(node)) return 'returned';
  return /^(VariableDeclarator|AssignmentPattern|PropertyDefinition)$/.test(code.userOf(node).type)
    ? 'start'
    : 'value';
}

function replaceConstant(editor: Editor, node: Node): void {
  const { code, scope } = editor;
  const [fault, kind, user] = [faultOfValue(code, node), scope.kinds.of(node), code.userOf(node)];
  const number = kind === 'number' ? Number(code.text(node)) : NaN;
  const isOperand = user.type === 'BinaryExpression';
  const focus = isOperand ? user : node;
  if (isOperand && /^(null|undefined)$/.test(code.text(node))) return;
  if (Number.isSafeInteger(number))
    for (const near of [number + 1, number - 1]) editor.replace(fault, 1.5, node, `${near}`, focus);
  for (const [text, own] of constants) {
    const isAlike = (own === kind && text !== '[null]') || (own === 'node' && kind === 'unknown');
    if (isAlike || !isOperand)
      editor.replace(fault, isAlike ? 1.5 : fault === 'returned' ? 2 : 2.5, node, text, focus);
  }
  for (const term of scope.termsAt(placeOf(node))) {
    if (mayBe(kind, term.kind) || fault === 'returned') editor.replace(fault, 2.5, node, term.text, focus);
    if (kind === 'array') editor.replace(fault, 3, node, `[${term.text}]`);
    if (term.kind === 'node' && kind === 'number')
      editor.replace(fault, 3, node, `${term.text}.${editor.code.valueField}`, focus);
    if (term.kind === 'number' && fault === 'returned' && kind === 'unknown')
      for (const made of newNodes(code, term.text)) editor.replace(fault, 3, node, made);
  }
}

/** A new node of each class that the source makes. */
export function newNodes(code: Code, value: string): string[] {
  return [...new Set(code.source.match(/\bnew \w*Node\b/g))].map((made) => `${made}(${value})`);
}

function adjustValue(editor: Editor, node: Node): void {
  const { code, scope } = editor;
  const [kind, user] = [scope.kinds.of(node), code.userOf(node)];
  const [text, operand] = [code.text(node), code.operand(node)];
  const fault = faultOfValue(code, node);
  const isHandedOn = fault !== 'value' || /^(Call|New|Assignment|Array)Expression$/.test(user.type);
  if (mayBe(kind, 'number') && !code.isTest(node) && !/^(Assignment|Update)/.test(node.type)) {
    for (const sign of '+-') editor.replace('arithmetic', 3, node, `${operand} ${sign} 1`);
    if (node.type === 'BinaryExpression' && node.operator === '-')
      editor.replace('arithmetic', 2, node, `Math.abs(${text})`);
    if (node.type === 'BinaryExpression' && node.operator === '/')
      for (const round of ['floor', 'ceil']) editor.replace('arithmetic', 2, node, `Math.${round}(${text})`);
  }
  if (!isHandedOn) return;
  if (fault === 'returned' && mayBe(kind, 'boolean')) {
    editor.replace(fault, 2, node, `!!${operand}`);
    editor.replace(fault, 2.5, node, `!${operand}`);
  }
  if (mayBe(kind, 'array') && isPath(node)) editor.replace('shared', 3, node, `[...${text}]`);
  if (kind === 'array' && fault === 'returned') editor.replace('order', 4, node, `${operand}.reverse()`);
  if (kind === 'number' && isPath(node) && user.type === 'AssignmentExpression')
    for (const made of newNodes(code, text)) editor.replace('node-or-value', 2, node, made);
  if (fault === 'returned' && isPath(node)) editor.replace('nesting', 3, node, `[${text}]`);
  if (isPath(node) || (node.type === 'CallExpression' && fault === 'returned'))
    for (const constant of constantsOf(kind).slice(0, 9)) editor.replace(fault, 3.5, node, constant);
  if (node.type !== 'CallExpression' && node.type !== 'MemberExpression' && fault !== 'returned') return;
  for (const constant of kind === 'unknown' ? ['null', '0', '[]'] : constantsOf(kind).slice(0, 1))
    editor.replace('missing-value', 3.5, node, `${operand} ?? ${constant}`);
}

/** A part that was left out of a sum or a condition, or a value that the function works out somewhere else. */
function extendValue(editor: Editor, node: Node): void {
  const { code, scope } = editor;
  const [kind, text] = [scope.kinds.of(node), code.operand(node)];
  const user = code.userOf(node);
  if (!/^(Call|New|Assignment|Array)Expression$|^(VariableDeclarator|ReturnStatement)$/.test(user.type))
    return;
  const variables = scope.variablesAt(placeOf(node));
  for (const other of variables.filter((term) => term.kind !== 'function' && term.text !== text)) {
    if (kind === 'number' && mayBe(other.kind, 'number')) {
      const sums = isConstant(node)
        ? [`${other.text} + ${text}`]
        : [`${text} + ${other.text}`, `${text} - ${other.text}`];
      for (const sum of [...sums, `${other.text} - ${text}`]) editor.replace('arithmetic', 3.5, node, sum);
    } else if (other.kind === 'string' && mayBe(kind, 'string')) {
      for (const sum of [`${other.text} + ${text}`, `${text} + ${other.text}`])
        editor.replace('value', 3.5, node, sum);
    } else if (code.isReturned(node) && mayBe(kind, other.kind) && /^(boolean|unknown)$/.test(kind)) {
      for (const join of ['&&', '||']) editor.replace('returned', 3.5, node, `${other.text} ${join} ${text}`);
    }
  }
  const mirror = code.isReturned(node) && code.mirrorOf(node);
  if (mirror)
    for (const join of ['&&', '||', '+']) editor.replace('returned', 3.5, node, `${text} ${join} ${mirror}`);
}

/** Another constant, or a small adjustment to a value. */
export function editValues(editor: Editor, node: Node): void {
  const { code } = editor;
  if (node.type === 'VariableDeclarator' && !node.init && node.id.type === 'Identifier') {
    const declaration = code.parentOf(node);
    if (/^For(In|Of)/.test(code.parentOf(declaration).type)) return;
    for (const constant of constantsOf(editor.scope.kinds.of(node.id)))
      editor.offer('start', 2, node.id, editor.change(node, `${code.text(node)} = ${constant}`));
  } else if (node.type === 'ArrayExpression' && node.elements.length === 1 && code.isRead(node)) {
    editor.replace('nesting', 2.5, node, '[]');
  }
  if (!code.isRead(node) || /Function|Class/.test(node.type)) return;
  extendValue(editor, node);
  if (!isConstant(node)) adjustValue(editor, node);
  else if (!isConstant(code.userOf(node))) replaceConstant(editor, node);
}
