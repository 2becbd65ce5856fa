import { functionExercise, t, type Random } from 'treegrade/kit';

const positive = (random: Random, size: number, shape?: 'full' | 'complete' | 'zigzag') => ({
  root: random.binaryTree(size, { shape, values: random.positive(size) }),
});
// These two keep nodes with one child out of the groups that are about something else.
const plain = (random: Random, size: number) => positive(random, size | 1, 'full');
const anyValues = (random: Random, size: number) => ({
  root: random.binaryTree(size | 1, { shape: 'full' }),
});

export default functionExercise({
  title: 'Level order',
  topic: 'Binary trees',
  difficulty: 'medium',
  order: 240,

  name: 'levelOrder',
  parameters: { root: t.binaryTree() },
  returns: t.array(t.array(t.number())),
  demands: ['input-unchanged'],

  generate: (random, size) => ({ root: random.binaryTree(size) }),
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
          { root: [1, 2, 3, 4, null, null, 5, 6, null, null, 7] },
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
        including: [{ root: [4, 4, 4] }],
      },
    },
    {
      name: 'large and deep trees',
      points: 10,
      cases: (random) => [positive(random, 1000, 'complete'), positive(random, 1000, 'zigzag')],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 40,
        including: [
          { root: [0] },
          { root: [0, 0, 0, 0, null, null, 0] },
          { root: [-1, -2, -3, null, -4, -5] },
          { root: [5e9, -5e9, 2 ** 53 - 1] },
        ],
      },
    },
  ],
});
