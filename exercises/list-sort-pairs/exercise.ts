import { functionExercise, listNodes, t } from 'treegrade/kit';

const digitsOf = (numbers: number[]): number[] => numbers.flatMap((n) => [Math.floor(n / 10), n % 10]);

export default functionExercise({
  title: 'Sort a list in pairs',
  topic: 'Lists',
  difficulty: 'medium',
  order: 150,

  name: 'sortPairs',
  parameters: { head: t.list(t.integer({ min: 0, max: 9 })) },
  returns: t.list(),
  demands: ['in-place', 'keeps-nodes'],
  requires: { 'the list has an even number of nodes': ({ head }) => listNodes(head).length % 2 === 0 },

  generate(random, size) {
    // In a narrow range, many numbers share their first digit.
    const span = random.pick([9, 19, 99]);
    const least = random.int(0, 99 - span);
    return { head: digitsOf(random.array(Math.ceil(size / 2), () => random.int(least, least + span))) };
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        [],
        [0],
        [91],
        [12, 34],
        [34, 12],
        [20, 19],
        [19, 20],
        [10, 9, 0],
        [58, 53, 55],
        [77, 11, 77, 11],
        [99, 0, 90, 9],
      ].map((numbers) => ({ head: digitsOf(numbers) })),
    },
    { name: 'random lists', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'long lists',
      points: 20,
      cases: (random) => [
        { head: digitsOf(random.array(500, () => random.int(0, 99))) },
        { head: digitsOf(random.array(500, (index) => 99 - Math.floor(index / 5))) },
      ],
    },
  ],
});
