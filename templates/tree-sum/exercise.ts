import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Tree sum',
  topic: 'Binary trees',
  difficulty: 'easy',

  name: 'treeSum',
  parameters: { root: t.binaryTree() },
  returns: t.number(),
  demands: ['input-unchanged'],

  generate: (random, size) => ({ root: random.binaryTree(size) }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    { name: 'edge cases', points: 30, cases: [{ root: [0] }, { root: [-1, -2] }, { root: [0, null, 5] }] },
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 20 } },
    {
      name: 'a large tree',
      points: 20,
      cases: (random) => [{ root: random.binaryTree(1000, { shape: 'zigzag' }) }],
    },
  ],
});
