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
  split = (count: number) => random.int(1, count - 1),
): (string | null)[] {
  function grow(count: number): [Expression, number] {
    if (count === 1) {
      const number = random.int(-9, 12);
      return [{ val: String(number), left: null, right: null }, number];
    }
    const onLeft = split(count);
    const [[left, a], [right, b]] = [grow(onLeft), grow(count - onLeft)];
    // Huge results and tiny divisors would let rounding decide the answer.
    const safe = [...operations].filter(
      ([val, apply]) => Math.abs(apply(a, b)) < 1e6 && (val !== '/' || Math.abs(b) > 0.01),
    );
    const [val, apply] = random.pick(safe);
    return [{ val, left, right }, apply(a, b)];
  }
  const [root] = grow(leaves);
  const above = levels(root).slice(0, -1).flat();
  return [root.val, ...above.flatMap(({ left, right }) => [left?.val ?? null, right?.val ?? null])];
}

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
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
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
    { name: 'random expressions', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large expressions',
      points: 20,
      cases: (random) => [
        { root: expression(random, 500) },
        { root: expression(random, 500, (count) => random.pick([1, count - 1])) },
      ],
    },
  ],
});
