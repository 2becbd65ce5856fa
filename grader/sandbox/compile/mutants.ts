import { parseSync, type Expression, type Node } from 'oxc-parser';
import type { Mutation } from '../../shared/protocol/mutation.ts';
import { walk } from './walk.ts';

const swappedOperators: Record<string, string[]> = {
  '<': ['<=', '>'],
  '<=': ['<', '>='],
  '>': ['>=', '<'],
  '>=': ['>', '<='],
  '===': ['!=='],
  '!==': ['==='],
  '==': ['!='],
  '!=': ['=='],
  '&&': ['||'],
  '||': ['&&'],
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
  '/': ['*'],
  '+=': ['-='],
  '-=': ['+='],
  '??': ['||'],
};

const swappedNames = new Map(
  [
    ['left', 'right'],
    ['min', 'max'],
    ['shift', 'pop'],
    ['head', 'tail'],
    ['prev', 'next'],
  ].flatMap(([one, other]) => [
    [one!, other!],
    [other!, one!],
  ]),
);

/** What the test comes to when a node is there, if it only asks whether one is. */
function outcomeForANode(test: Expression): boolean | undefined {
  const isPlain = (node: Node): boolean => node.type === 'Identifier' || node.type === 'MemberExpression';
  if (test.type === 'UnaryExpression')
    return test.operator === '!' && isPlain(test.argument) ? false : undefined;
  if (test.type !== 'BinaryExpression') return isPlain(test) ? true : undefined;
  const { right, operator } = test;
  const isMissing =
    (right.type === 'Literal' && right.value === null) ||
    (right.type === 'Identifier' && right.name === 'undefined');
  return isMissing ? operator.startsWith('!') : undefined;
}

function mutationsOf(node: Node, source: string): Mutation[] {
  const swap = ({ start, end }: { start: number; end: number }, text: string, change?: string): Mutation => ({
    start,
    end,
    text,
    change: change ?? `${source.slice(start, end)} to ${text}`,
  });

  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression': {
      const start = source.lastIndexOf(node.operator, node.right.start - node.operator.length);
      return (swappedOperators[node.operator] ?? []).map((text) =>
        swap({ start, end: start + node.operator.length }, text),
      );
    }
    case 'UpdateExpression': {
      const start = node.prefix ? node.start : node.end - 2;
      return [swap({ start, end: start + 2 }, node.operator === '++' ? '--' : '++')];
    }
    case 'UnaryExpression':
      return node.operator === '!' ? [swap({ start: node.start, end: node.start + 1 }, '', 'dropped !')] : [];
    case 'Literal':
      if (typeof node.value === 'boolean') return [swap(node, String(!node.value))];
      if (typeof node.value !== 'number') return [];
      return [node.value + 1, node.value - 1].map((value) =>
        swap(node, value < 0 ? `(${value})` : `${value}`, `${node.raw} to ${value}`),
      );
    case 'MemberExpression': {
      const other =
        !node.computed && node.property.type === 'Identifier'
          ? swappedNames.get(node.property.name)
          : undefined;
      // Swapping in a field that the nodes do not have would be caught for no merit of the tests.
      const exists = other && (!/prev|next|head|tail/.test(other) || source.includes(`.${other}`));
      return exists ? [swap(node.property, other)] : [];
    }
    case 'ReturnStatement':
      return [
        swap(
          { start: node.start, end: node.start + 'return'.length },
          node.argument ? 'void' : '',
          'dropped return',
        ),
      ];
    case 'ExpressionStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return 'directive' in node && node.directive ? [] : [swap(node, ';', 'dropped statement')];
    case 'IfStatement':
    case 'ConditionalExpression': {
      const outcome = outcomeForANode(node.test);
      return outcome === undefined ? [] : [swap(node.test, String(outcome), 'dropped check')];
    }
    default:
      return [];
  }
}

/** For a source that is known to compile. Types and error messages are left alone: neither changes an answer. */
export function findMutations(source: string): Mutation[] {
  const mutations: Mutation[] = [];
  let skipUntil = 0;
  walk(parseSync('solution.ts', source).program, (node) => {
    if (node.start < skipUntil) return;
    if (/^TS(Type(Annotation|Alias|Parameter)|Interface|Literal)|^ThrowStatement/.test(node.type))
      skipUntil = node.end;
    else mutations.push(...mutationsOf(node, source));
  });
  return mutations.sort((a, b) => a.start - b.start);
}
