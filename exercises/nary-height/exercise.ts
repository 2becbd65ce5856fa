import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Height of an n-ary tree',
  topic: 'N-ary trees',
  difficulty: 'easy',
  order: 400,
  fixTheBug: true,

  name: 'maxDepth',
  parameters: { root: t.naryTree() },
  returns: t.integer(),
  demands: ['input-unchanged'],

  generate: (random, size) => ({ root: random.naryTree(size) }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [1, null, 2, 3, 4, null, 5] },
        { root: [1, null, 2, 3, 4, null, null, null, 5, null, 6] },
        { root: [0, null, 0, null, 0] },
        { root: [-1, null, 5e9, -3, 4, 5, 6] },
        { root: [0] },
        { root: [] },
      ],
    },
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases: (random) => [
        { root: random.naryTree(1000, { shape: 'chain' }) },
        { root: random.naryTree(700, { shape: 'random' }) },
        { root: random.naryTree(300, { shape: 'star' }) },
      ],
    },
  ],
});
