import { functionExercise, inOrder, t, valuesOf, type Random } from 'treegrade/kit';

function anyInput(random: Random, size: number) {
  const root = random.binaryTree(size);
  const someValue = () => random.pick([0, ...valuesOf(root)]);
  // Half-way between two values is where ties are.
  const target = random.chance(0.4) ? (someValue() + someValue()) / 2 : someValue() + random.int(-6, 6);
  return { root, target };
}

/** The same, with everything moved so that the lowest value is `least`. */
const startingAt = (least: number) => (random: Random, size: number) => {
  const { root, target } = anyInput(random, size);
  const shift = size > 0 ? least - Math.min(...valuesOf(root)) : 0;
  return { root: root.map((value) => (value === null ? null : value + shift)), target: target + shift };
};

export default functionExercise({
  title: 'Closest value',
  topic: 'Binary trees',
  difficulty: 'easy',
  order: 230,
  fixTheBug: true,

  name: 'closestValue',
  parameters: { root: t.binaryTree(), target: t.number() },
  returns: t.nullable(t.number()),
  demands: ['input-unchanged'],

  generate: anyInput,
  traits: {
    'two values are equally close'({ root, target }) {
      const distances = [...new Set(inOrder(root).map(({ val }) => val))].map((val) =>
        Math.abs(val - target),
      );
      const least = Math.min(...distances);
      return distances.indexOf(least) !== distances.lastIndexOf(least);
    },
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'ordinary trees',
      points: 25,
      cases: {
        generated: 65,
        with: [],
        from: startingAt(2),
        including: [
          { root: [5, 5, 5], target: 5 },
          { root: [3e9, 2e9, 4e9], target: -9e9 },
          { root: [1, 2, 3], target: 2.51 },
          { root: [1, 2, 3], target: 2.49 },
        ],
      },
    },
    {
      name: 'the empty tree',
      points: 5,
      cases: { generated: 2, with: ['the tree is empty'], including: [{ root: [], target: 0 }] },
    },
    {
      name: 'a single node',
      points: 5,
      cases: {
        generated: 6,
        with: ['the tree has only one node'],
        from: (random, size) => ({
          root: random.binaryTree(size, { values: random.positive(size) }),
          target: random.int(-9, 9),
        }),
      },
    },
    {
      name: 'a node that holds 0',
      points: 15,
      cases: {
        generated: 25,
        maxSize: 10,
        with: ['a key is 0'],
        from: startingAt(0),
        including: [
          { root: [6, 0, 9], target: 1 },
          { root: [0, 5, 7], target: -1 },
        ],
      },
    },
    {
      name: 'two values equally close',
      points: 15,
      cases: {
        generated: 22,
        maxSize: 10,
        with: ['two values are equally close'],
        from: startingAt(1),
        including: [
          { root: [3, 1], target: 2 },
          { root: [1, null, 3], target: 2 },
        ],
      },
    },
    {
      name: 'negative values',
      points: 10,
      cases: {
        generated: 15,
        maxSize: 10,
        with: ['a key is negative'],
        including: [{ root: [2e9, -3e9, 4e9], target: -9e8 }],
      },
    },
    {
      name: 'large trees',
      points: 10,
      cases(random) {
        // Odd values, and targets that are not midway: no 0 and no tie.
        const odd = (values: number[]) => values.map((value) => 2 * value + 1);
        return [
          {
            root: random.binaryTree(1000, { shape: 'random', values: odd(random.positive(1000)) }),
            target: 17.5,
          },
          {
            root: random.binaryTree(1000, {
              shape: 'zigzag',
              values: odd(random.positive(1000).sort((a, b) => a - b)),
            }),
            target: 1003.25,
          },
        ];
      },
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 30,
        including: [
          { root: [0], target: 8 },
          { root: [0, 5, -7], target: -1 },
          { root: [-8, -2, -4], target: -3 },
        ],
      },
    },
  ],
});
