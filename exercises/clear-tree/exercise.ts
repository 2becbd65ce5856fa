import { functionExercise, t } from 'treegrade/kit';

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
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [] },
        { root: [4] },
        { root: [1, 2] },
        { root: [1, null, 2] },
        { root: [1, 2, null, null, 3, 4] },
        { root: [1, null, 2, 3, null, null, 4] },
        { root: [0, 0, 0, 0, 0, 0, 0] },
        { root: [5e9, -5e9, -1] },
      ],
    },
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases: (random) => [
        { root: random.binaryTree(1000, { shape: 'random' }) },
        { root: random.binaryTree(1000, { shape: 'zigzag' }) },
      ],
    },
  ],
});
