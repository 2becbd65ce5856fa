import { functionExercise, t } from 'treegrade/kit';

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
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [] },
        { root: [0] },
        { root: [1, 2] },
        { root: [1, null, 2] },
        { root: [0, 0, 0, 0, null, null, 0] },
        { root: [-1, -2, -3, null, -4, -5] },
        { root: [1, 2, 3, 4, null, null, 5, 6, null, null, 7] },
        { root: [5e9, -5e9, 2 ** 53 - 1] },
      ],
    },
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases: (random) => [
        { root: random.binaryTree(1000, { shape: 'complete' }) },
        { root: random.binaryTree(1000, { shape: 'zigzag' }) },
      ],
    },
  ],
});
