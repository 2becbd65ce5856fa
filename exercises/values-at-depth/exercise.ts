import { functionExercise, levels, t } from 'treegrade/kit';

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
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 25,
      cases: [
        { root: [], depth: 0 },
        { root: [], depth: 3 },
        { root: [0], depth: 0 },
        { root: [0], depth: 1 },
        { root: [1, 2, 3], depth: 0 },
        { root: [1, 0, 0], depth: 1 },
        { root: [0, null, -2, -3], depth: 2 },
        { root: [1, 2, 3, 4, null, null, 5, 6, null, null, 7], depth: 3 },
        { root: [1, 2, 3], depth: 1000 },
        { root: [1, 5e9, -5e9], depth: 1 },
      ],
    },
    { name: 'random trees', points: 35, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 10,
      cases: (random) => [
        { root: random.binaryTree(500, { shape: 'complete' }), depth: 8 },
        { root: random.binaryTree(1000, { shape: 'zigzag' }), depth: 999 },
      ],
    },
    {
      name: 'reads no deeper node',
      points: 20,
      budgeted: true,
      cases: (random) => [
        { root: [1, 2, 3], depth: 0 },
        { root: [1, 2, 3, null, 4, 5], depth: 1 },
        { root: random.binaryTree(40, { shape: 'right-chain' }), depth: 12 },
        { root: random.binaryTree(300, { shape: 'random' }), depth: 4 },
      ],
    },
  ],
});
