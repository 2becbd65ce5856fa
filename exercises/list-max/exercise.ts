import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Largest value in a list',
  topic: 'Lists',
  difficulty: 'easy',
  order: 100,

  name: 'maxValue',
  parameters: { head: t.list() },
  returns: t.nullable(t.number()),
  demands: ['input-unchanged'],

  generate: (random, size) => ({ head: random.numbers(size) }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { head: [] },
        { head: [0] },
        { head: [-1] },
        { head: [2, 1] },
        { head: [1, 2] },
        { head: [-3, 0, -1] },
        { head: [5, 5, 5] },
        { head: [9, 100, 20] },
        { head: [4e9, 9e15, 5e9] },
        { head: [-9e15, -8e15] },
      ],
    },
    { name: 'random lists', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'long lists',
      points: 20,
      cases: (random) => [{ head: random.distinct(1000) }, { head: random.ascending(1000) }],
    },
  ],
});
