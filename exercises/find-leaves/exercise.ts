import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Leaves, round by round',
  topic: 'Binary trees',
  difficulty: 'medium',
  order: 280,
  fixTheBug: true,

  name: 'findLeaves',
  parameters: { root: t.binaryTree() },
  returns: t.array(t.unordered(t.number())),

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
        { root: [4, 4, 4, 4, null, null, 4] },
        { root: [0, 0, -1, -1, 0] },
        { root: [1, 2, 3, null, null, 4, 5, null, null, 6] },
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
