import { functionExercise, listNodes, t, type Random } from 'treegrade/kit';

const positive = (random: Random, size: number) => ({ head: random.positive(size) });

function isLargestAt(head: ListNode | null, index: number): boolean {
  const values = listNodes(head).map(({ val }) => val);
  return values.length > 1 && values.at(index) === Math.max(...values);
}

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
  traits: {
    'the largest value is in the first node': ({ head }) => isLargestAt(head, 0),
    'the largest value is in the last node': ({ head }) => isLargestAt(head, -1),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'the largest value in the middle',
      points: 20,
      cases: { generated: 35, with: [], from: positive, including: [{ head: [9, 100, 20] }] },
    },
    { name: 'the empty list', points: 5, cases: { generated: 1, with: ['the list is empty'] } },
    {
      name: 'a single node',
      points: 5,
      cases: { generated: 4, with: ['the list has only one node'], from: positive },
    },
    {
      name: 'the largest value first',
      points: 10,
      cases: {
        generated: 15,
        maxSize: 10,
        with: ['the largest value is in the first node'],
        from: positive,
        including: [{ head: [2, 1] }],
      },
    },
    {
      name: 'the largest value last',
      points: 10,
      cases: {
        generated: 15,
        maxSize: 10,
        with: ['the largest value is in the last node'],
        from: positive,
        including: [{ head: [1, 2] }],
      },
    },
    {
      name: 'only negative values',
      points: 10,
      cases: {
        generated: 18,
        maxSize: 10,
        with: ['every value is negative'],
        including: [{ head: [-9e15, -8e15, -8.5e15] }],
      },
    },
    {
      name: 'a node that holds 0',
      points: 10,
      cases: {
        generated: 18,
        maxSize: 10,
        with: ['a value is 0'],
        including: [{ head: [-3, 0, -1] }, { head: [2, 0, 7, 1] }],
      },
    },
    {
      name: 'repeated values',
      points: 5,
      cases: {
        generated: 12,
        maxSize: 10,
        with: ['two values are equal'],
        from: (random, size) => ({ head: random.array(size, () => random.int(1, 6)) }),
      },
    },
    {
      name: 'long lists',
      points: 10,
      cases: (random) => [
        { head: random.positive(1000) },
        { head: random.array(1000, (index) => index + 1) },
      ],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 40,
        including: [
          { head: [0] },
          { head: [-1] },
          { head: [5, 5, 5] },
          { head: [4e9, 9e15, 5e9] },
          { head: [-9e15, -8e15] },
        ],
      },
    },
  ],
});
