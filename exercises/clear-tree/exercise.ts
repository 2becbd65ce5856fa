import { functionExercise, t, type Random } from 'treegrade/kit';

const positive = (random: Random, size: number, shape?: 'full' | 'random' | 'zigzag') => ({
  root: random.binaryTree(size, { shape, values: random.positive(size) }),
});
// These two keep nodes with one child out of the groups that are about something else.
const plain = (random: Random, size: number) => positive(random, size | 1, 'full');
const anyValues = (random: Random, size: number) => ({
  root: random.binaryTree(size | 1, { shape: 'full' }),
});

export default functionExercise({
  title: 'Take a tree apart',
  topic: 'Binary trees',
  difficulty: 'easy',
  order: 260,
  fixTheBug: true,

  name: 'clearTree',
  parameters: { root: t.binaryTree() },
  returns: t.nothing({ everyNode: true }),

  generate: (random, size) => ({
    root: random.binaryTree(size, {
      values: random.chance(0.8) ? random.distinct(size) : random.numbers(size),
    }),
  }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    { name: 'nodes with two children or none', points: 35, cases: { generated: 40, with: [], from: plain } },
    { name: 'the empty tree', points: 5, cases: { generated: 1, with: ['the tree is empty'] } },
    {
      name: 'a single node',
      points: 5,
      cases: { generated: 3, with: ['the tree has only one node'], from: plain },
    },
    {
      name: 'nodes with one child',
      points: 15,
      cases: {
        generated: 40,
        with: ['a node has only one child'],
        from: positive,
        including: [
          { root: [1, 2] },
          { root: [1, null, 2] },
          { root: [1, 2, null, null, 3, 4] },
          { root: [1, null, 2, 3, null, null, 4] },
        ],
      },
    },
    {
      name: 'a node that holds 0',
      points: 5,
      cases: {
        generated: 10,
        maxSize: 8,
        with: ['a key is 0'],
        from: anyValues,
        including: [{ root: [0, 1, 2] }, { root: [3, 0, 5, 1, 2] }],
      },
    },
    {
      name: 'negative values',
      points: 5,
      cases: { generated: 10, maxSize: 8, with: ['a key is negative'], from: anyValues },
    },
    {
      name: 'repeated values',
      points: 5,
      cases: {
        generated: 10,
        maxSize: 8,
        with: ['two keys are equal'],
        from: anyValues,
        including: [{ root: [4, 4, 4, 4, 4] }],
      },
    },
    {
      name: 'large and deep trees',
      points: 10,
      cases: (random) => [positive(random, 1000, 'random'), positive(random, 1000, 'zigzag')],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: { generated: 40, including: [{ root: [0, 0, 0, 0, 0, 0, 0] }, { root: [5e9, -5e9, -1] }] },
    },
  ],
});
