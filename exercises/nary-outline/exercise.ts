import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Print a tree as an outline',
  topic: 'N-ary trees',
  difficulty: 'easy',
  order: 410,

  name: 'outline',
  parameters: { root: t.naryTree() },
  returns: t.string(),
  demands: ['input-unchanged'],

  generate: (random, size) => ({ root: random.naryTree(size) }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [] },
        { root: [-4] },
        { root: [0, null, 0, 0, null, 0] },
        { root: [1, null, 9, 10, -2] },
        { root: [1, null, 2, 3, null, 4, null, 5, null, 6] },
        { root: [5e9, null, -5e9] },
      ],
    },
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases: (random) => [
        { root: random.naryTree(200, { shape: 'chain' }) },
        { root: random.naryTree(1000, { shape: 'random' }) },
        { root: random.naryTree(300, { shape: 'star' }) },
      ],
    },
  ],
});
