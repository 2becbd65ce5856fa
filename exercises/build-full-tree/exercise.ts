import { functionExercise, t, type Random } from 'treegrade/kit';

function nodeCount(width: number, depth: number): number {
  return depth === 0 ? 1 : 1 + width * nodeCount(width, depth - 1);
}

function positive(random: Random) {
  const values = random.array(random.pick([0, 1, 2, 2, 3, 3, 4]), () => random.int(1, 12));
  return { values, depth: random.int(0, values.length > 2 ? 3 : 4) };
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
  traits: {
    'depth is 1': ({ depth }) => depth === 1,
    'a value is 0 or negative': ({ values }) => values.some((value) => value <= 0),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'several values and several levels',
      points: 30,
      cases: { generated: 30, with: [], from: positive },
    },
    { name: 'a depth of 0', points: 10, cases: { generated: 8, with: ['depth is 0'], from: positive } },
    { name: 'a depth of 1', points: 5, cases: { generated: 12, with: ['depth is 1'], from: positive } },
    { name: 'no values', points: 5, cases: { generated: 3, with: ['values is empty'], from: positive } },
    {
      name: 'a single value',
      points: 10,
      cases: { generated: 10, with: ['values has only one item'], from: positive },
    },
    {
      name: 'repeated values',
      points: 10,
      cases: { generated: 15, with: ['two values are equal'], from: positive },
    },
    {
      name: 'values that are 0 or negative',
      points: 5,
      cases: { generated: 15, with: ['a value is 0 or negative'], including: [{ values: [0, 1], depth: 2 }] },
    },
    {
      name: 'large trees',
      points: 10,
      cases: (random) => [
        { values: [2, 1], depth: 8 },
        { values: random.positive(25), depth: 2 },
        { values: [9], depth: 200 },
      ],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 60,
        including: [
          { values: [], depth: 0 },
          { values: [], depth: 3 },
          { values: [0], depth: 4 },
          { values: [7, 7], depth: 3 },
          { values: [3, 0, -3], depth: 3 },
          { values: [5e9, -5e9], depth: 2 },
        ],
      },
    },
  ],
});
