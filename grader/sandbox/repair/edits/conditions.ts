import type { MemberExpression, Node } from 'oxc-parser';
import { boundNames } from '../../compile/names.ts';
import type { Code } from '../code.ts';
import type { Editor } from '../editor.ts';
import { mayBe } from '../kinds.ts';
import { placeOf } from '../scope.ts';
import { fieldOf, isCallable, isConstant, isLoop, isPath, unwrap } from '../syntax.ts';

const MAX_TIED = 5;

/** `x` for `x.left`, where `x` may be missing. */
export function ownersIn({ code }: Editor, node: Node): string[] {
  const owners = code.within(node).flatMap((each) => {
    if (each.type !== 'MemberExpression' || each.optional || each.object.type === 'ThisExpression') return [];
    const text = code.text(unwrap(each.object));
    return /^[A-Z]|^console$|\(/.test(text) || !/^(Identifier|Member)/.test(unwrap(each.object).type)
      ? []
      : text;
  });
  return [...new Set(owners)];
}

function makeExplicit(editor: Editor, node: Node): void {
  const { code } = editor;
  const [text, user] = [code.text(node), code.userOf(node)];
  if (editor.scope.kinds.of(node) === 'array') editor.replace('condition', 2, node, `${text}.length`);
  if (!mayBe(editor.scope.kinds.of(node), 'number') && editor.scope.kinds.of(node) !== 'string') return;
  if (user.type === 'UnaryExpression') editor.replace('truthiness', 1, user, `${text} == null`, node);
  // In `return found || false` the edit changes what comes out too, so 0 may have nothing to do with it.
  else if (user.type === 'LogicalExpression' && !code.isTest(user))
    editor.replace('value', 2, node, `${text} != null`);
  else editor.replace('truthiness', 1, node, `${text} != null`);
}

function isEquality(node: Node): node is Node & { type: 'BinaryExpression' } {
  return node.type === 'BinaryExpression' && /^===?$/.test(node.operator);
}

/** Decides a tie between two distances by the values that they belong to. */
function breakTie(editor: Editor, node: Node & { type: 'BinaryExpression' }): void {
  const { code, scope } = editor;
  const choice = code
    .ancestorsOf(node)
    .find(({ type }) => /^(IfStatement|ConditionalExpression)$/.test(type));
  if (!choice || isConstant(node.left) || isConstant(node.right)) return;
  // A tie rule that is there and wrong is not mended by a second one.
  if (code.within(choice).some((each) => isEquality(each) && !isConstant(each.right) && !isPath(each.left)))
    return;
  const [left, right] = [code.text(node.left), code.text(node.right)];
  const named = code
    .within(choice)
    .filter((each) => isPath(each) && !/^This/.test(each.type))
    .map((each) => code.text(each));
  const values = scope
    .termsAt(placeOf(node))
    .flatMap(({ text, kind }) =>
      kind === 'node'
        ? named.includes(text)
          ? `${text}.${code.valueField}`
          : []
        : mayBe(kind, 'number') && named.includes(text)
          ? text
          : [],
    );
  const tied = [...new Set(values)].filter((text) => text !== left && text !== right).slice(0, MAX_TIED);
  const parameters = code
    .ancestorsOf(node)
    .filter(isCallable)
    .flatMap(({ params }) => params.flatMap(boundNames));
  for (const one of tied) {
    for (const other of tied) {
      const rule = `${left} ${node.operator[0]} ${right} || (${left} === ${right} && ${one} < ${other})`;
      // The target, a parameter, may settle it too, but is not what anyone would write.
      const cost = parameters.includes(one) || parameters.includes(other) ? 1.7 : 1.5;
      if (one !== other) editor.replace('tie', cost, node, rule);
    }
  }
}

function extendCondition(editor: Editor, node: Node): void {
  const { code, scope } = editor;
  const text = code.operand(node);
  const nodes = scope.termsAt(placeOf(node)).filter(({ kind }) => kind === 'node');
  const mirror = code.mirrorOf(node);
  if (mirror)
    for (const join of ['&&', '||']) editor.replace('condition', 2.5, node, `${text} ${join} ${mirror}`);
  for (const term of nodes) {
    for (const test of [term.text, `!${term.text}`]) {
      editor.replace('condition', 4, node, `${text} && ${test}`);
      editor.replace('condition', 4, node, `${text} || ${test}`);
    }
  }
  for (const { text: list } of scope.variablesAt(placeOf(node)).filter(({ kind }) => kind === 'array'))
    for (const join of ['&&', '||'])
      editor.replace('condition', 4, node, `${text} ${join} ${list}.length > 0`);
}

/** `at.next` in `while (at.next)` or `for (…; at.next !== null; …)`, and likewise as one part of such a test. */
function lookAheadIn({ code }: Editor, test: Node): MemberExpression | undefined {
  let whole = test;
  while (code.userOf(whole).type === 'LogicalExpression') whole = code.userOf(whole);
  const loop = code.userOf(whole);
  if (!isLoop(loop) || loop.type === 'DoWhileStatement') return undefined;
  const isNullTest =
    test.type === 'BinaryExpression' && /^!==?$/.test(test.operator) && isConstant(test.right);
  const link = unwrap(isNullTest ? test.left : test);
  return link.type === 'MemberExpression' && fieldOf(link) === 'next' ? link : undefined;
}

function editTest(editor: Editor, node: Node): void {
  const { code } = editor;
  const user = code.userOf(node);
  if (isPath(node) || /^(Member|Call)Expression$/.test(node.type)) makeExplicit(editor, node);
  if (user.type === 'UnaryExpression') return;
  if (node.type !== 'UnaryExpression' && node.type !== 'BinaryExpression')
    editor.replace('condition', node.type === 'LogicalExpression' ? 3 : 1.5, node, `!${code.operand(node)}`);
  const ahead = lookAheadIn(editor, node);
  if (ahead) editor.replace('looks-ahead', 1, ahead, code.text(ahead.object));
  for (const owner of ownersIn(editor, node)) {
    editor.replace(ahead ? 'loop-on-nothing' : 'missing-value', 3, node, `${owner} && ${code.operand(node)}`);
    editor.replace('missing-value', 3, node, `!${owner} || ${code.operand(node)}`);
  }
  if (node.type === 'BinaryExpression' && /^[<>]/.test(node.operator)) {
    for (const side of [node.left, node.right].filter(
      (each) => unwrap(each).type === 'Identifier' && isPath(each),
    )) {
      editor.replace('missing-value', 3, node, `${code.text(side)} != null && ${code.text(node)}`);
      editor.replace('missing-value', 3, node, `${code.text(side)} == null || ${code.text(node)}`);
    }
  }
  if (user.type !== 'LogicalExpression') extendCondition(editor, node);
}

function isWritten(code: Code, node: Node): boolean {
  const user = code.userOf(node);
  if (user.type === 'MemberExpression' && unwrap(user.object) === node) return isWritten(code, user);
  return !code.isRead(node) && user.type !== 'CallExpression';
}

function makeOptional(editor: Editor, node: MemberExpression): void {
  const { code } = editor;
  if (node.optional || isConstant(node) || isWritten(code, node) || /^(This|Super)/.test(node.object.type))
    return;
  if (/^[A-Z]|^console$/.test(code.text(node.object)) || editor.scope.kinds.of(node.object) === 'array')
    return;
  const span = { start: node.object.end, end: node.object.end };
  if (code.source[span.start] !== (node.computed ? '[' : '.')) return;
  editor.offer('missing-value', 3, node.object, editor.change(node, node.computed ? '?.' : '?', span));
}

/** Tests that are negated, made exact, guarded against a missing value, or given a further part. */
export function editConditions(editor: Editor, node: Node): void {
  const { code } = editor;
  if (code.isRead(node) && code.isTest(node)) editTest(editor, node);
  if (node.type === 'BinaryExpression' && /^[<>]=?$/.test(node.operator)) breakTie(editor, node);
  if (node.type === 'MemberExpression') makeOptional(editor, node);
}
