import { functionExercise, t, type Random } from 'treegrade/kit';

const positive = (random: Random, size: number) => ({ head: random.positive(size) });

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
      name: 'ordinary lists',
      points: 35,
      cases: {
        generated: 70,
        with: [],
        from: positive,
        including: [{ head: [1, 2] }, { head: [5e9, 4e9, 9e15] }],
      },
    },
    { name: 'the empty list', points: 5, cases: { generated: 1, with: ['the list is empty'] } },
    {
      name: 'a single node',
      points: 5,
      cases: { generated: 5, with: ['the list has only one node'], from: positive },
    },
    {
      name: 'a node that holds 0',
      points: 10,
      cases: {
        generated: 22,
        maxSize: 10,
        with: ['a value is 0'],
        from: (random, size) => ({ head: random.shuffle([0, ...random.positive(size)]) }),
        including: [{ head: [3, 0, 4] }],
      },
    },
    {
      name: 'negative values',
      points: 5,
      cases: {
        generated: 12,
        maxSize: 10,
        with: ['a value is negative'],
        including: [{ head: [4e9, -5e9, -1] }],
      },
    },
    {
      name: 'repeated values',
      points: 10,
      cases: {
        generated: 22,
        maxSize: 10,
        with: ['two values are equal'],
        from: (random, size) => ({ head: random.array(size, () => random.int(1, 5)) }),
        including: [{ head: [5, 5, 5] }, { head: [1, 2, 3, 1] }],
      },
    },
    {
      name: 'long lists',
      points: 15,
      cases: (random) => [1000, 999].map((length) => ({ head: random.positive(length) })),
    },
    { name: 'all kinds mixed', points: 5, cases: { generated: 33, including: [{ head: [0] }] } },
  ],
});
