import { functionExercise, levels, t, valuesOf, type Random } from 'treegrade/kit';

const anyDepth = (random: Random, root: (number | null)[]) => ({
  root,
  depth: random.int(0, valuesOf(root).length),
});
const fullTree = (random: Random, values: number[]) =>
  random.binaryTree(values.length, { shape: 'full', values });
// These two keep nodes with one child out of the groups that are about something else.
const plain = (random: Random, size: number) => anyDepth(random, fullTree(random, random.positive(size | 1)));
const anyValues = (random: Random, size: number) =>
  anyDepth(random, fullTree(random, random.numbers(size | 1)));

export default functionExercise({
  title: 'Values at a depth',
  topic: 'Binary trees',
  difficulty: 'easy',
  order: 250,

  name: 'valuesAtDepth',
  parameters: { root: t.binaryTree(), depth: t.integer({ min: 0 }) },
  returns: t.array(t.number()),
  demands: ['input-unchanged'],
  budgets: {
    visits: ({ root, depth }) =>
      levels(root)
        .slice(0, depth + 1)
        .flat().length,
  },

  generate: (random, size) => ({
    root: random.binaryTree(size),
    depth: random.int(0, random.chance(0.8) ? Math.floor(Math.log2(size + 1)) : size + 1),
  }),
  traits: {
    'no node is that deep': ({ root, depth }) => root !== null && depth >= levels(root).length,
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    { name: 'nodes with two children or none', points: 20, cases: { generated: 35, with: [], from: plain } },
    {
      name: 'the empty tree',
      points: 5,
      cases: { with: ['the tree is empty'], including: [{ root: [], depth: 3 }] },
    },
    {
      name: 'depth 0',
      points: 5,
      cases: {
        generated: 8,
        maxSize: 8,
        with: ['depth is 0'],
        from: plain,
        including: [{ root: [1, 2, 3], depth: 0 }],
      },
    },
    {
      name: 'a depth below the deepest leaf',
      points: 5,
      cases: {
        generated: 10,
        maxSize: 8,
        with: ['no node is that deep'],
        from: plain,
        including: [{ root: [1, 2, 3], depth: 1000 }],
      },
    },
    {
      name: 'nodes with one child',
      points: 10,
      cases: {
        generated: 30,
        with: ['a node has only one child'],
        from: (random, size) => anyDepth(random, random.binaryTree(size, { values: random.positive(size) })),
        including: [{ root: [1, 2, 3, 4, null, null, 5, 6, null, null, 7], depth: 3 }],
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
        including: [
          { root: [1, 0, 2], depth: 1 },
          { root: [0, 1, 2], depth: 1 },
        ],
      },
    },
    {
      name: 'repeated values',
      points: 5,
      cases: {
        generated: 10,
        maxSize: 8,
        with: ['two keys are equal'],
        from: anyValues,
        including: [{ root: [1, 4, 4], depth: 1 }],
      },
    },
    {
      name: 'large and deep trees',
      points: 5,
      cases: (random) => [
        { root: random.binaryTree(500, { shape: 'complete' }), depth: 8 },
        { root: random.binaryTree(1000, { shape: 'zigzag' }), depth: 999 },
      ],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 50,
        including: [
          { root: [], depth: 0 },
          { root: [0], depth: 0 },
          { root: [0], depth: 1 },
          { root: [1, 0, 0], depth: 1 },
          { root: [0, null, -2, -3], depth: 2 },
          { root: [1, 5e9, -5e9], depth: 1 },
        ],
      },
    },
    {
      name: 'reads no deeper node',
      points: 25,
      budgeted: true,
      cases: (random) => [
        { root: [1, 2, 3, 4, 5, 6, 7], depth: 1 },
        { root: fullTree(random, random.positive(301)), depth: 4 },
      ],
    },
    {
      name: 'reads no deeper node at depth 0 or below an only child',
      points: 5,
      budgeted: true,
      cases: (random) => [
        { root: [1, 2, 3], depth: 0 },
        { root: [1, 2, 3, null, 4, 5], depth: 1 },
        { root: random.binaryTree(40, { shape: 'right-chain' }), depth: 12 },
      ],
    },
  ],
});
