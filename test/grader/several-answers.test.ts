import { statementParts } from '../../grader/parent/build/statement.ts';
import { describeResult } from '../../grader/parent/reports/result-text.ts';
import { presentFigures } from '../../server/presentation/figures.ts';
import { sharedGrader } from './closest-value.ts';

const grader = sharedGrader();

function build(kind, settings, solution, example) {
  const definition = `import * as kit from 'treegrade/kit';\nconst { t, op, inOrder, listNodes } = kit;
export default kit.${kind}Exercise({ title: 'T', topic: 'T', difficulty: 'easy', name: 'f', ${settings},
  groups: [{ name: 'examples', points: 1, cases: 'examples' }] });`;
  const files = {
    'exercise.ts': definition,
    'solution.ts': solution,
    'starter.ts': '',
    'statement.md': `\`\`\`example\n${example}\n\`\`\`\n`,
  };
  return grader.build({ slug: 'trial', files });
}

const onTree = 'parameters: { root: t.binaryTree() }, generate: () => ({ root: [1] })';
const ANY_VALUE = `${onTree}, returns: t.number(), check: ({ answer, input }) => inOrder(input.root).some(({ val }) => val === answer) ? undefined : 'No.'`;
const SAME = 'const f = (root) => root;';

test.each([
  ['a value', ANY_VALUE, 'const f = (root) => root.val;', '3', '4'],
  [
    'a node that was handed in',
    `${onTree}, returns: t.givenNode(), check: ({ answer, input: { root } }) => [root, root.left].includes(answer) ? undefined : 'No.'`,
    SAME,
    '1',
    '3',
  ],
  [
    'a tree of the nodes that were handed in',
    `${onTree}, returns: t.binaryTree(), demands: ['in-place'], check: ({ answer, input }) => kit.isSearchTree(answer) && inOrder(answer).includes(input.root) ? undefined : 'No.'`,
    SAME,
    '[1, null, 2, null, 3]',
    '[1, 2, 3]',
  ],
  [
    'a new tree',
    `${onTree}, returns: t.binaryTree(), check: ({ answer, input }) => inOrder(input.root).length === 3 && !inOrder(answer).includes(input.root) && kit.isSearchTree(answer) ? undefined : 'No.'`,
    'const f = structuredClone;',
    '[1, null, 2, null, 3]',
    '[1, 2, 3]',
  ],
  [
    'the argument afterwards',
    `${onTree}, returns: t.nothing(), check: ({ answer, input, before }) => answer === input.root && before.root.val === 2 && kit.isSearchTree(answer) ? undefined : 'No.'`,
    SAME,
    '[3, 2, null, 1]',
    '[3, 1, 2]',
  ],
])(
  'an example may state another right answer, which is the one shown: %s',
  async (_, settings, solution, right, wrong) => {
    const stating = (answer) => build('function', settings, solution, `root = [2, 1, 3]\n=> ${answer}`);
    const [{ example }] = statementParts(await stating(right));
    expect(example.expected).toEqual(JSON.parse(right));
    await expect(stating(wrong)).rejects.toThrow(
      /statement.md:2: The example says .*, but `check` refuses that: No\./,
    );
  },
);

test('an example of the wrong type is refused without the checker', async () => {
  await expect(
    build('function', ANY_VALUE, 'const f = (root) => root.val;', 'root = [2]\n=> "2"'),
  ).rejects.toThrow('says "2", but the reference gives 2');
});

test('a report does not call one of several right answers the expected one', async () => {
  const version = await build('function', ANY_VALUE, 'const f = (root) => root.val;', 'root = [2, 1]\n=> 1');
  const text = describeResult(await grader.grade(version, 'const f = () => 9;'));
  expect(text).toMatch(/A right answer: 2\n +Actual: +9\n/);
  expect(text).not.toContain('Expected');
});

describe('a class whose results are right and whose state is not', () => {
  const STACK = `class f { head = null; count = 0; notes = {};
    push(val) { this.head = new ListNode(val, this.head); this.count++; } peek() { return this.head.val; } }`;
  const settings = `operations: { push: op.method([t.number()]), peek: op.method([], t.number()) }, generate: () => [['push', 1]],
    state: { head: t.list(), count: t.number(), notes: t.anything() }`;
  const check = `check: ({ state: { head, count, notes } }) => count === listNodes(head).length && !notes.stale ? undefined : 'No.'`;
  const RIGHT_STATE = 'at the end, head = [2, 1]; count = 2; notes = an object';

  async function shown(more, from, to) {
    const version = await build('class', `${settings}, ${more}`, STACK, 'push(1)\npush(2)\npeek() => 2');
    const result = await grader.grade(version, STACK.replace(from, to));
    const { columns } = presentFigures(result.groups[0].failure, version);
    return {
      lines: describeResult(result)
        .match(/(Expected|A right answer|Actual):.*/g)
        .map((line) => line.replace(/ +/g, ' ')),
      page: columns.map(({ side, figures }) => `${side}: ${figures[0].parts?.[0].text}`),
    };
  }

  test.each([
    ['A right answer', check],
    ['Expected', 'hints: true'],
  ])('is shown its state beside "%s"', async (label, more) => {
    const wrong = RIGHT_STATE.replace('count = 2', 'count = 0');
    expect(await shown(more, 'this.count++', '')).toEqual({
      lines: [`${label}: ${RIGHT_STATE}`, `Actual: ${wrong}`],
      page: [`expected: ${RIGHT_STATE}`, `actual: ${wrong}`],
    });
  });

  test('is shown one state where the two look the same', async () => {
    expect(await shown(check, '{}', '{ stale: true }')).toEqual({
      lines: [`Actual: ${RIGHT_STATE}`],
      page: [`actual: ${RIGHT_STATE}`],
    });
  });

  test('is told of a broken structure, and of a wrong result before any state', async () => {
    expect((await shown(check, 'this.count++', 'this.head.next = this.head')).lines[1]).toBe(
      'Actual: at the end, head = a broken list; count = 0; notes = an object',
    );
    expect((await shown(check, 'this.head.val', '0')).lines).toEqual([
      'Expected: [null, null, 2]',
      'Actual: [null, null, 0]',
    ]);
  });
});

describe('a result that is not of its type', () => {
  const textOf = ({ parts }) => parts.map(({ text }) => text).join('');

  test.each(['undefined', '"undefined"', 'NaN', '[1, undefined]'])(
    '%s from a class is shown so',
    async (value) => {
      const settings = "operations: { top: op.method([], t.number()) }, generate: () => [['top']]";
      const version = await build('class', settings, 'class f { top() { return 1; } }', 'top() => 1');
      const result = await grader.grade(version, `class f { top() { return ${value}; } }`);
      const { failure } = result.groups[0];
      expect(failure.figures.actual.text).toBe(`[${value}]`);
      expect(textOf(presentFigures(failure, version).operations[0].actual)).toBe(value);
    },
  );

  test("is not quoted inside a function's array", async () => {
    const settings =
      'parameters: { n: t.number() }, returns: t.array(t.number()), generate: () => ({ n: 1 })';
    const version = await build('function', settings, 'const f = (n) => [n, n];', 'n = 1\n=> [1, 1]');
    const { failure } = (await grader.grade(version, 'const f = (n) => [n, undefined];')).groups[0];
    expect(textOf(presentFigures(failure, version).columns[2].figures[0])).toBe('[1, undefined]');
  });
});
