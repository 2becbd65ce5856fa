import type { CallExpression, MemberExpression, NewExpression, Node } from 'oxc-parser';
import type { Editor } from '../editor.ts';
import { mayBe } from '../kinds.ts';
import { placeOf } from '../scope.ts';
import { calleeName, fieldOf, isConstant, isPath, unwrap } from '../syntax.ts';
import { constantsOf, faultOfValue, newNodes } from './values.ts';

/** Names that are taken for one another. */
const families = [
  ['left', 'right'],
  ['next', 'prev'],
  ['head', 'tail'],
  ['min', 'max'],
  ['shift', 'pop'],
  ['push', 'unshift'],
  ['floor', 'ceil', 'round'],
  ['some', 'every'],
  ['map', 'flatMap', 'forEach'],
  ['has', 'get'],
  ['keys', 'values', 'entries'],
  ['length', 'size'],
  ['slice', 'splice'],
  ['indexOf', 'lastIndexOf'],
  ['val', 'value', 'data', 'key'],
];
const MAX_FIELDS = 8;

/**
 * Where both sides go left, either can be turned. People write the left side first, and name a variable for its side.
 */
function costOfSide({ code }: Editor, node: MemberExpression, to: string): number {
  const user = code.ancestorsOf(node).find(({ type }) => /Declarator$|Statement$/.test(type));
  const name = user?.type === 'VariableDeclarator' ? /left|right/i.exec(code.text(user.id))?.[0] : undefined;
  if (name) return name.toLowerCase() === to ? 1 : 2;
  const twins = code
    .within(code.functionOf(node) ?? node)
    .filter((each) => code.text(each) === code.text(node));
  return twins.length < 2 ? 1.5 : twins.indexOf(node) < twins.length / 2 === (to === 'left') ? 1 : 2;
}

function isVariable({ code }: Editor, node: Node): boolean {
  if (node.type !== 'Identifier' || isConstant(node) || /^[A-Z][a-zA-Z]*[a-z]$|^console$/.test(node.name))
    return false;
  const user = code.userOf(node);
  if (user.type === 'MemberExpression') return user.computed || unwrap(user.object) === node;
  return code.isRead(node) || /^(Assignment|Update|Call)Expression$/.test(user.type);
}

function replaceVariable(editor: Editor, node: Node): void {
  const { code, scope } = editor;
  const variables = scope.variablesAt(placeOf(node));
  const [name, kind] = [code.text(node), scope.kinds.of(node)];
  const isDeclared = variables.some(({ text }) => text === name);
  const user = code.userOf(node);
  const isCalled = user.type === 'CallExpression' && user.callee === node;
  for (const other of variables) {
    if (isCalled !== (other.kind === 'function') && other.kind !== 'unknown') continue;
    const cost = !isDeclared ? 1 : mayBe(kind, other.kind) ? 2 : 3;
    editor.replace('name', cost, node, other.text);
  }
}

function editPath(editor: Editor, node: Node): void {
  const { code, scope } = editor;
  const [text, kind, user] = [code.operand(node), scope.kinds.of(node), code.userOf(node)];
  const isOwner = user.type === 'MemberExpression' && unwrap(user.object) === node;
  if (mayBe(kind, 'node')) {
    if (!isOwner) editor.replace('node-or-value', 1.5, node, `${text}.${code.valueField}`);
    for (const link of code.links) editor.replace('field', 2, node, `${text}.${link}`);
  }
  if (!code.isRead(node)) return;
  if (kind === 'array') editor.replace('value', 2, node, `${text}.length`);
  if (kind === 'map') editor.replace('value', 2, node, `${text}.size`);
  const fault = faultOfValue(code, node);
  if (!isPath(node) && fault !== 'returned') return;
  for (const term of scope.termsAt(placeOf(node)))
    if (mayBe(kind, term.kind)) editor.replace(fault === 'returned' ? fault : 'name', 3.2, node, term.text);
}

function editField(editor: Editor, node: MemberExpression, field: string): void {
  const { code, scope } = editor;
  const user = code.userOf(node);
  const isCalled = user.type === 'CallExpression' && user.callee === node;
  const rename = (to: string, cost: number): void =>
    editor.offer(isCalled ? 'method' : 'field', cost, node, editor.change(node, to, node.property));
  for (const other of families.find((family) => family.includes(field)) ?? [])
    if (!/^(prev|head|tail|value|data|key)$/.test(other) || code.fields.includes(other))
      rename(other, /^(left|right)$/.test(other) ? costOfSide(editor, node, other) : 1.5);
  if (/^(Math|console|Object|Array|JSON)$/.test(code.text(node.object))) return;
  const kind = scope.kinds.of(node);
  const others = code.fields.filter((other) =>
    isCalled
      ? kind === 'function' && scope.kinds.ofName(`.${other}`) === 'function'
      : field !== 'length' && other !== 'length' && mayBe(kind, scope.kinds.ofName(`.${other}`)),
  );
  for (const other of others.slice(0, MAX_FIELDS))
    if (!other.startsWith('#')) rename(other, isCalled ? 3.5 : 2.5);
  if (isCalled) return;
  if (node.object.type !== 'ThisExpression' && (code.isRead(node) || isPath(node.object)))
    editor.replace(field === code.valueField ? 'node-or-value' : 'field', 2, node, code.text(node.object));
  if (field === code.valueField) for (const link of code.links) rename(link, 3);
  if (code.linkNames.includes(field)) rename(code.valueField, 3);
  if (code.isRead(node) && /^(pop|shift|keys|values)$/.test(field))
    editor.replace('method', 1, node, `${code.text(node)}()`);
}

function editArguments(editor: Editor, node: CallExpression | NewExpression): void {
  const { code, scope } = editor;
  const given = node.arguments;
  if (code.text(node.callee).startsWith('console.')) return;
  given.forEach((one, at) => {
    if (one.type === 'SpreadElement')
      return editor.offer('nesting', 2, one, editor.change(node, code.text(one.argument), one));
    if (mayBe(scope.kinds.of(one), 'array') && !code.callableNamed(calleeName(node)))
      editor.offer('nesting', 2, one, editor.change(node, `...${code.text(one)}`, one));
    for (const other of given.slice(at + 1, at + 4))
      editor.offer(
        'sides',
        1.5,
        node,
        editor.change(one, code.text(other)),
        editor.change(other, code.text(one)),
      );
  });
  // Cheaper than any rival: where this mends the code, no other account of it is as good.
  if (given.length === 0 && /^(sort|toSorted)$/.test(calleeName(node) ?? '')) {
    const inside = { start: node.end - 1, end: node.end - 1 };
    editor.offer('text-order', 0.5, node, editor.change(node, '(a, b) => a - b', inside));
  }
  const parameters = code.callableNamed(calleeName(node))?.params ?? [];
  const missing = parameters[given.length];
  const lacksOne = missing ?? (/Node$|\.(max|min|set)$/.test(code.text(node.callee)) && given.length < 2);
  if (!lacksOne || !code.text(node).endsWith(')')) return;
  const kind = missing ? scope.kinds.of(missing) : 'unknown';
  const terms = scope.termsAt(placeOf(node)).filter((term) => mayBe(kind, term.kind));
  const reused = [
    ...given.flatMap((each) => code.mirrorOf(each) ?? []),
    ...(node.type === 'NewExpression' ? [] : ['0', ...newNodes(code, '')]),
  ];
  const end = given.at(-1)?.end ?? node.end - 1;
  for (const text of [...terms.map((term) => term.text), ...(missing ? constantsOf(kind) : reused)]) {
    const added = given.length > 0 ? `, ${text}` : text;
    editor.offer('arguments', missing ? 2 : 3, node, editor.change(node, added, { start: end, end }));
  }
}

/** Another variable, field, method or argument. */
export function editNames(editor: Editor, node: Node): void {
  const { code } = editor;
  const field = fieldOf(node);
  if (isConstant(node)) return;
  if (isVariable(editor, node)) replaceVariable(editor, node);
  if (node.type === 'MemberExpression' && field) editField(editor, node, field);
  if (node.type === 'CallExpression' || node.type === 'NewExpression') editArguments(editor, node);
  const user = code.userOf(node);
  const isCalled = user.type === 'CallExpression' && user.callee === node;
  const isValue = node.type === 'MemberExpression' || (node.type === 'CallExpression' && code.isRead(node));
  if (!isCalled && (isValue || isVariable(editor, node))) editPath(editor, node);
}
