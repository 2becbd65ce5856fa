import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Depth of a tree',
  topic: 'Binary trees',
  difficulty: 'easy',
  order: 200,

  name: 'maxDepth',
  parameters: { root: t.binaryTree() },
  returns: t.number(),
  demands: ['input-unchanged'],

  generate: (random, size) => ({ root: random.binaryTree(size) }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [1, 2, 3, null, 4, null, null, 5] },
        { root: [1, 2, 3, null, null, 4, null, null, 5] },
        { root: [] },
        { root: [-1] },
        { root: [1, 2] },
        { root: [1, null, 2] },
        { root: [0, 0, 0, 0] },
        { root: [5e9, -5e9, 5e9] },
        // The side with more nodes is not the deeper one.
        { root: [1, 2, 3, 4, 5, null, 6, 7, 8, 9, null, null, 10, ...Array(7).fill(null), 11] },
      ],
    },
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases: (random) => [
        { root: random.binaryTree(1000, { shape: 'zigzag' }) },
        { root: random.binaryTree(1000, { shape: 'random' }) },
      ],
    },
  ],
});
