import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Copy a tree',
  topic: 'Binary trees',
  difficulty: 'easy',
  order: 220,

  name: 'cloneTree',
  parameters: { root: t.binaryTree() },
  returns: t.binaryTree(),
  demands: ['no-shared-node', 'input-unchanged'],

  generate: (random, size) => ({ root: random.binaryTree(size) }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [] },
        { root: [0] },
        { root: [1, 2] },
        { root: [1, null, 2] },
        { root: [3, 3, 3, 3, 3, 3, 3] },
        { root: [-1, 0, 0, null, -2, -3] },
        { root: [5e9, -5e9, 2 ** 53 - 1] },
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
