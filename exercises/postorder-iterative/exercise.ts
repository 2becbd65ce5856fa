import { functionExercise, t, type Random } from 'treegrade/kit';

const positive = (random: Random, size: number, shape?: 'full' | 'left-chain' | 'right-chain') => ({
  root: random.binaryTree(size, { shape, values: random.positive(size) }),
});
// These two keep nodes with one child out of the groups that are about something else.
const plain = (random: Random, size: number) => positive(random, size | 1, 'full');
const anyValues = (random: Random, size: number) => ({
  root: random.binaryTree(size | 1, { shape: 'full' }),
});

export default functionExercise({
  title: 'Postorder without recursion',
  topic: 'Binary trees',
  difficulty: 'hard',
  order: 285,

  name: 'postorderTraversal',
  parameters: { root: t.binaryTree() },
  returns: t.array(t.number()),
  demands: ['input-unchanged'],

  generate: (random, size) => ({ root: random.binaryTree(size) }),
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    { name: 'nodes with two children or none', points: 35, cases: { generated: 45, with: [], from: plain } },
    { name: 'the empty tree', points: 5, cases: { generated: 1, with: ['the tree is empty'] } },
    {
      name: 'a single node',
      points: 5,
      cases: { generated: 3, with: ['the tree has only one node'], from: plain },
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
        including: [{ root: [4, 4, 4, 4, 4, 4, 4] }],
      },
    },
    // A slip on nodes with one child also costs the chains below, so it has no other group.
    {
      name: 'nodes with one child, and all kinds mixed',
      points: 5,
      cases: {
        generated: 80,
        including: [
          { root: [0] },
          { root: [1, 2] },
          { root: [1, null, 2] },
          { root: [-1, 0, 0, null, -2, -3] },
          { root: [5e9, 2 ** 53 - 1, -5e9] },
        ],
      },
    },
    {
      name: 'very deep trees',
      points: 30,
      cases: (random) => [
        positive(random, 20_000, 'left-chain'),
        // Shorter, to grade quickly, but still too deep for code that recurses on that side alone.
        positive(random, 10_500, 'right-chain'),
      ],
    },
  ],
});
