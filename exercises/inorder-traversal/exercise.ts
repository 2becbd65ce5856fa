import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'In-order traversal',
  topic: 'Binary trees',
  difficulty: 'easy',
  order: 210,

  name: 'inorderTraversal',
  parameters: { root: t.binaryTree() },
  returns: t.array(t.number()),
  demands: ['input-unchanged'],

  generate: (random, size) => ({ root: random.binaryTree(size) }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [0] },
        { root: [] },
        { root: [1, 2] },
        { root: [2, null, 1] },
        { root: [4, 4, 4, null, 4] },
        { root: [-1, 0, 0, -2, -3, -4, -5] },
        { root: [5e9, 2 ** 53 - 1, -5e9] },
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
