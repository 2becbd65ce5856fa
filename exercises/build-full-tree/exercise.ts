import { functionExercise, t } from 'treegrade/kit';

function nodeCount(width: number, depth: number): number {
  return depth === 0 ? 1 : 1 + width * nodeCount(width, depth - 1);
}

export default functionExercise({
  title: 'Build a full tree',
  topic: 'N-ary trees',
  difficulty: 'easy',
  order: 420,
  fixTheBug: true,

  name: 'buildTree',
  parameters: { values: t.array(t.integer()), depth: t.integer({ min: 0, max: 200 }) },
  returns: t.nonEmpty(t.naryTree()),
  demands: ['input-unchanged'],
  requires: {
    'the tree has at most 2,000 nodes': ({ values, depth }) => nodeCount(values.length, depth) <= 2000,
  },

  generate(random, size) {
    const values = random.numbers(random.pick([0, 1, 2, 2, 2, 3, 3, 4]));
    let depth = random.int(0, Math.min(size, 6));
    while (nodeCount(values.length, depth) > size + 14) depth--;
    return { values, depth };
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { values: [], depth: 0 },
        { values: [], depth: 3 },
        { values: [0], depth: 4 },
        { values: [7, 7], depth: 3 },
        { values: [3, 0, -3], depth: 3 },
        { values: [5e9, -5e9], depth: 2 },
      ],
    },
    { name: 'random values and depths', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases: (random) => [
        { values: [2, 1], depth: 8 },
        { values: random.distinct(25), depth: 2 },
        { values: [9], depth: 200 },
      ],
    },
  ],
});
