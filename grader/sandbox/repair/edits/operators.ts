import type { Node } from 'oxc-parser';
import type { Fault, Span } from '../../../shared/protocol/repair.ts';
import type { Editor } from '../editor.ts';
import { isConstant, unwrap } from '../syntax.ts';

type Swap = [to: string, fault: Fault, cost: number];

const MAX_SWAPPED = 4;

function orderings(strictness: string, reversed: string, opposite: string): Swap[] {
  return [
    [strictness, 'boundary', 1],
    [reversed, 'comparison', 1.5],
    [opposite, 'comparison', 2],
    ['===', 'comparison', 2.5],
    ['!==', 'comparison', 2.5],
  ];
}

function equalities(opposite: string, loose?: string): Swap[] {
  return [
    [opposite, 'comparison', 1.5],
    ...(loose ? [[loose, 'missing-value', 2] satisfies Swap] : []),
    ...['<', '<=', '>', '>='].map((to): Swap => [to, 'comparison', 2.5]),
  ];
}

function sums(...operators: string[]): Swap[] {
  return operators.map((to, index) => [to, 'arithmetic', index === 0 ? 1.5 : 2.5]);
}

const swaps: Record<string, Swap[]> = {
  '<': orderings('<=', '>', '>='),
  '<=': orderings('<', '>=', '>'),
  '>': orderings('>=', '<', '<='),
  '>=': orderings('>', '<=', '<'),
  '===': equalities('!==', '=='),
  '!==': equalities('===', '!='),
  '==': equalities('!='),
  '!=': equalities('=='),
  '&&': [['||', 'logic', 1.5]],
  '||': [
    ['&&', 'logic', 1.5],
    ['??', 'truthiness', 1],
  ],
  '??': [['||', 'logic', 2.5]],
  '&': [['&&', 'logic', 1]],
  '|': [['||', 'logic', 1]],
  '+': sums('-', '*'),
  '-': sums('+'),
  '*': sums('+', '/', '**'),
  '/': sums('*', '%'),
  '%': sums('/'),
  '^': sums('**'),
  '+=': sums('-=', '='),
  '-=': sums('+=', '='),
  '*=': sums('+=', '='),
};

type Operation = Node & { operator: string; left: Node; right: Node };

function operatorSpan({ code }: Editor, { left, right, operator }: Operation): Span {
  const between = code.source.slice(left.end, right.start);
  const start =
    left.end + between.replace(/\/\*[^]*?\*\/|\/\/.*/g, (text) => ' '.repeat(text.length)).indexOf(operator);
  return { start, end: start + operator.length };
}

function swapOperator(editor: Editor, node: Operation): void {
  const { code } = editor;
  // Another operator may bind differently, so the whole run of them is switched as one.
  let run: Node = node;
  while (code.parentOf(run).type === node.type) run = code.parentOf(run);
  const isMixed = [code.parentOf(node), node.left, node.right].some(
    ({ type }) => type === 'LogicalExpression',
  );
  const isNullTest = [node.left, node.right].some((side) => /^(null|undefined)$/.test(code.text(side)));
  for (const [to, fault, cost] of swaps[node.operator] ?? []) {
    if (isMixed && (to === '??' || node.operator === '??')) continue;
    if (to === '??' && editor.scope.kinds.of(node.left) === 'boolean') continue;
    if (isNullTest ? /[<>]/.test(to) : fault === 'missing-value') continue;
    if (to === '**' && node.left.type === 'UnaryExpression') continue;
    editor.offer(fault, cost, node, editor.change(run, to, operatorSpan(editor, node)));
  }
}

function editOperands(editor: Editor, node: Operation): void {
  const { code } = editor;

  const isSum = node.type === 'BinaryExpression' && /^[-+*/%]$/.test(node.operator);
  if (isSum && (node.operator !== '+' || editor.scope.kinds.of(node) !== 'number'))
    editor.replace(
      'sides',
      2,
      node,
      `${code.operand(node.right)} ${node.operator} ${code.operand(node.left)}`,
    );
  if (!isSum && node.type !== 'LogicalExpression') return;
  if (!isSum)
    editor.replace(
      'order',
      2.5,
      node,
      `${code.operand(node.right)} ${node.operator} ${code.operand(node.left)}`,
    );
  for (const [dropped, kept] of [
    [node.right, node.left],
    [node.left, node.right],
  ] as const) {
    if (isSum) editor.replace('arithmetic', isConstant(dropped) ? 2 : 3, node, code.text(kept));
    else editor.removeTest(dropped, dropped, editor.change(node, code.text(kept)));
  }
}

function editAssignment(editor: Editor, node: Operation): void {
  const { code } = editor;
  const span = operatorSpan(editor, node);
  if (code.isTest(node)) editor.offer('comparison', 1, node, editor.change(node, '===', span));
  const [target, value] = [code.text(node.left), code.text(node.right)];
  const kind = editor.scope.kinds.of(node.left);
  if (kind === 'number' || kind === 'string')
    editor.offer('arithmetic', 2.5, node, editor.change(node, '+=', span));
  if (kind === 'number')
    for (const pick of ['max', 'min'])
      editor.replace('step', 3, node.right, `Math.${pick}(${target}, ${value})`, node);
  if (kind === 'boolean')
    for (const join of ['&&', '||'])
      editor.replace('step', 3, node.right, `${target} ${join} ${code.operand(node.right)}`, node);
  if (/^[\w.]+$/.test(value) && !isConstant(node.right) && /^[\w.]+$/.test(target) && value !== 'this')
    editor.replace('sides', 2.5, node, `${value} = ${target}`);
}

/** Another operator, or its operands swapped or dropped. */
export function editOperators(editor: Editor, node: Node): void {
  const { code } = editor;
  if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') {
    swapOperator(editor, node);
    editOperands(editor, node);
    const isStatement = code.parentOf(node).type === 'ExpressionStatement';
    if (
      isStatement &&
      /^===?$/.test(node.operator) &&
      /^[\w.]+$/.test(code.text(node.left)) &&
      !isConstant(node.left)
    )
      editor.offer('step', 1, node, editor.change(node, '=', operatorSpan(editor, node)));
  } else if (node.type === 'AssignmentExpression') {
    if (node.operator === '=') editAssignment(editor, node);
    else swapOperator(editor, node);
  } else if (node.type === 'UpdateExpression') {
    const [name, sign] = [code.text(node.argument), node.operator[0]!];
    editor.replace(
      'arithmetic',
      1.5,
      node,
      code.text(node).replace(node.operator, sign === '+' ? '--' : '++'),
    );
    if (!code.isRead(node) || code.userOf(node).type === 'ForStatement') return;
    editor.replace('arithmetic', 1.5, node, `${name} ${sign} 1`);
    editor.replace('arithmetic', 1.5, node, node.prefix ? name + node.operator : node.operator + name);
  } else if (node.type === 'UnaryExpression' && /^[-!]$/.test(node.operator) && !isConstant(node)) {
    editor.replace(
      node.operator === '!' ? 'condition' : 'arithmetic',
      1.5,
      node,
      code.text(unwrap(node.argument)),
    );
  } else if (node.type === 'ConditionalExpression') {
    const { consequent, alternate } = node;
    const changes = [
      editor.change(consequent, code.text(alternate)),
      editor.change(alternate, code.text(consequent)),
    ];
    editor.offer('sides', 1.5, node, ...changes);
  } else if (node.type === 'ArrayExpression' && node.elements.length <= MAX_SWAPPED) {
    const items = node.elements.filter((item) => item !== null);
    for (const [at, one] of items.entries())
      for (const other of items.slice(at + 1))
        editor.offer(
          'sides',
          2,
          node,
          editor.change(node, code.text(other), one),
          editor.change(node, code.text(one), other),
        );
  } else if (node.type === 'YieldExpression' && node.argument) {
    editor.replace('nesting', 1, node, `yield${node.delegate ? '' : '*'} ${code.text(node.argument)}`);
  }
}
