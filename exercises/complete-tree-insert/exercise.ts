import { functionExercise, levels, t, type Random } from 'treegrade/kit';

function completeTree(random: Random, size: number) {
  const [val, ...root] = random.chance(0.7) ? random.distinct(size + 1) : random.numbers(size + 1);
  return { root, size, val };
}

function positive(random: Random, size: number) {
  const [val, ...root] = random.positive(size + 1);
  return { root, size, val };
}

const isPowerOfTwo = (count: number) => Number.isInteger(Math.log2(count));
const allValues = (root: TreeNode | null, val: number) => [
  val,
  ...levels(root)
    .flat()
    .map((node) => node.val),
];

function isComplete(root: TreeNode | null): boolean {
  const nodes = levels(root).flat();
  return nodes
    .flatMap(({ left, right }) => [left, right])
    .every((child, index) => child === (nodes[index + 1] ?? null));
}

export default functionExercise({
  title: 'Add to a complete tree',
  topic: 'Binary trees',
  difficulty: 'hard',
  order: 290,

  name: 'appendComplete',
  parameters: { root: t.binaryTree(), size: t.integer({ min: 0 }), val: t.number() },
  returns: t.nonEmpty(t.binaryTree()),
  requires: {
    'the tree is complete': ({ root }) => isComplete(root),
    'size is the number of nodes': ({ root, size }) => levels(root).flat().length === size,
  },
  budgets: { visits: ({ root }) => 3 * levels(root).length + 5 },

  generate: completeTree,
  traits: {
    'the new node is the first or the last of its level': ({ size }) =>
      size > 1 && (isPowerOfTwo(size + 1) || isPowerOfTwo(size + 2)),
    'a value is repeated': ({ root, size, val }) => new Set(allValues(root, val)).size <= size,
    'a value is 0 or negative': ({ root, val }) => allValues(root, val).some((value) => value <= 0),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    { name: 'a place inside the last level', points: 30, cases: { generated: 45, with: [], from: positive } },
    {
      name: 'the first or last place of a level, reading few nodes',
      points: 15,
      budgeted: true,
      cases: {
        generated: 20,
        with: ['the new node is the first or the last of its level'],
        from: positive,
        including: (random) => [2, 3, 6, 7, 14, 15, 510, 1023].map((size) => positive(random, size)),
      },
    },
    {
      name: 'the empty tree',
      points: 5,
      cases: { generated: 1, with: ['the tree is empty'], from: positive },
    },
    {
      name: 'a single node',
      points: 5,
      cases: { generated: 3, with: ['the tree has only one node'], from: positive },
    },
    {
      name: 'repeated values',
      points: 5,
      cases: {
        generated: 12,
        with: ['a value is repeated'],
        from: (random, size) => ({
          root: random.array(size, () => random.int(1, 3)),
          size,
          val: random.int(1, 3),
        }),
      },
    },
    {
      name: 'values that are 0 or negative',
      points: 5,
      cases: {
        generated: 20,
        with: ['a value is 0 or negative'],
        including: [
          { root: [1, 2, 3, 4], size: 4, val: 0 },
          { root: [0, 2, 3, 4], size: 4, val: 1 },
        ],
      },
    },
    {
      name: 'reads few nodes of a large tree',
      points: 20,
      budgeted: true,
      // The free place is near the left, near the right, and in between.
      cases: (random) => [512, 509, 340].map((size) => positive(random, size)),
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 40,
        including: (random) => [
          { root: [], size: 0, val: 0 },
          { root: [0], size: 1, val: 0 },
          { root: [-1, -1], size: 2, val: -1 },
          { root: [5e9, 1, 2], size: 3, val: -5e9 },
          ...[6, 7, 8, 14, 15, 23, 30, 31].map((size) => completeTree(random, size)),
        ],
      },
    },
  ],
});
