import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Reverse a list',
  topic: 'Lists',
  difficulty: 'easy',
  order: 140,

  name: 'reverseList',
  parameters: { head: t.list() },
  returns: t.list(),
  demands: ['in-place', 'keeps-nodes'],

  generate: (random, size) => ({ head: random.chance(0.5) ? random.distinct(size) : random.numbers(size) }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { head: [] },
        { head: [0] },
        { head: [1, 2] },
        { head: [3, 0, -3] },
        { head: [5, 5, 5] },
        { head: [1, 2, 3, 1] },
        { head: [4e9, -5e9, 9e15] },
      ],
    },
    { name: 'random lists', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'long lists',
      points: 20,
      cases: (random) => [{ head: random.distinct(1000) }, { head: random.numbers(999) }],
    },
  ],
});
