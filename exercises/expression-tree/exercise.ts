import { functionExercise, inOrder, levels, t, type Random } from 'treegrade/kit';

type Expression = TreeNode<string>;

const operations = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
]);

function worth({ val, left, right }: Expression): number {
  return left && right ? operations.get(val)!(worth(left), worth(right)) : Number(val);
}

function isWellFormed({ val, left, right }: Expression): boolean {
  return left && right ? operations.has(val) : !left && !right && /^-?\d+$/.test(val);
}

/** `split` says how many of a node's leaves go to its left. */
function expression(
  random: Random,
  leaves: number,
  { operators = '+-*/', least = -9, most = 12, split = (count: number) => random.int(1, count - 1) } = {},
): (string | null)[] {
  function grow(count: number): [Expression, number] {
    if (count === 1) {
      const number = random.int(least, most);
      return [{ val: String(number), left: null, right: null }, number];
    }
    const onLeft = split(count);
    const [[left, a], [right, b]] = [grow(onLeft), grow(count - onLeft)];
    // Huge results and tiny divisors would let rounding decide the answer.
    const safe = [...operations].filter(
      ([val, apply]) =>
        operators.includes(val) && Math.abs(apply(a, b)) < 1e6 && (val !== '/' || Math.abs(b) > 0.01),
    );
    const [val, apply] = random.pick(safe);
    return [{ val, left, right }, apply(a, b)];
  }
  const [root] = grow(leaves);
  const above = levels(root).slice(0, -1).flat();
  return [root.val, ...above.flatMap(({ left, right }) => [left?.val ?? null, right?.val ?? null])];
}

/** Small expressions of these operators, and of numbers from `least` to `most`. */
const madeOf =
  (operators: string, least = 1, most = 9) =>
  (random: Random, size: number) => ({
    root: expression(random, 1 + Math.floor(size / 3), { operators, least, most }),
  });

const someNode =
  (holds: (node: Expression) => boolean) =>
  ({ root }: { root: Expression }) =>
    inOrder(root).some(holds);

export default functionExercise({
  title: 'Expression tree',
  topic: 'Binary trees',
  difficulty: 'medium',
  order: 270,

  name: 'evaluate',
  parameters: { root: t.nonEmpty(t.binaryTree(t.string())) },
  returns: t.number({ tolerance: 1e-9 }),
  demands: ['input-unchanged'],
  requires: {
    'each leaf is a whole number, and each other node is + - * or / with two children': ({ root }) =>
      inOrder(root).every(isWellFormed),
    'nothing is divided by 0': ({ root }) =>
      inOrder(root).every(({ val, right }) => val !== '/' || worth(right!) !== 0),
  },

  generate: (random, size) => ({ root: expression(random, 1 + Math.floor(size / 2)) }),
  traits: {
    'there is an addition': someNode(({ val }) => val === '+'),
    'there is a subtraction': someNode(({ val }) => val === '-'),
    'there is a multiplication': someNode(({ val }) => val === '*'),
    'there is a division': someNode(({ val }) => val === '/'),
    'a division gives a fraction': someNode((node) => !Number.isInteger(worth(node))),
    'a number is negative': someNode(({ val }) => Number(val) < 0),
    'a number has several digits': someNode(({ val }) => /\d\d/.test(val)),
    'a number or a result is 0': someNode((node) => worth(node) === 0),
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    // Each of these groups keeps to one operator, so that a slip on one costs about a quarter.
    {
      name: 'addition',
      points: 15,
      cases: { generated: 15, with: ['there is an addition'], from: madeOf('+') },
    },
    {
      name: 'subtraction',
      points: 15,
      cases: { generated: 15, with: ['there is a subtraction'], from: madeOf('-') },
    },
    {
      name: 'multiplication',
      points: 10,
      cases: { generated: 15, with: ['there is a multiplication'], from: madeOf('*') },
    },
    {
      name: 'division with no remainder',
      points: 10,
      cases: { generated: 12, maxSize: 8, with: ['there is a division'], from: madeOf('/') },
    },
    {
      name: 'division that gives a fraction',
      points: 10,
      cases: {
        generated: 12,
        maxSize: 8,
        with: ['there is a division', 'a division gives a fraction'],
        from: madeOf('/'),
      },
    },
    {
      name: 'negative numbers',
      points: 10,
      cases: {
        generated: 12,
        with: ['there is a multiplication', 'a number is negative'],
        from: madeOf('*', -9),
      },
    },
    {
      name: 'numbers of several digits',
      points: 5,
      cases: {
        generated: 10,
        maxSize: 8,
        with: ['there is a subtraction', 'a number has several digits'],
        from: madeOf('-', 1, 99),
      },
    },
    {
      name: 'the number 0',
      points: 5,
      cases: {
        generated: 12,
        with: ['there is an addition', 'a number or a result is 0'],
        from: madeOf('+', 0),
      },
    },
    {
      name: 'a single number',
      points: 5,
      cases: { generated: 4, with: ['the tree has only one node'], from: madeOf('*') },
    },
    {
      name: 'large expressions',
      points: 5,
      cases: (random) => [
        { root: expression(random, 500) },
        { root: expression(random, 500, { split: (count) => random.pick([1, count - 1]) }) },
      ],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 50,
        including: [
          ['0'],
          ['-5'],
          ['+', '1', '2'],
          ['-', '-3', '-8'],
          ['*', '0', '-4'],
          ['/', '0', '5'],
          ['/', '1', '3'],
          ['-', '9', '-', null, null, '5', '1'],
          ['/', '8', '/', null, null, '4', '2'],
          ['*', '3000000', '-4000000'],
          ['+', '5000000000', '100'],
        ].map((root) => ({ root })),
      },
    },
  ],
});
