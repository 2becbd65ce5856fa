import { functionExercise, t, valuesOf } from 'treegrade/kit';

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

  generate(random, size) {
    const root = random.binaryTree(size);
    const someValue = () => random.pick([0, ...valuesOf(root)]);
    // Half-way between two values is where ties are.
    const target = random.chance(0.4) ? (someValue() + someValue()) / 2 : someValue() + random.int(-6, 6);
    return { root, target };
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [], target: 0 },
        { root: [0], target: 8 },
        { root: [6, 0, 9], target: 1 },
        { root: [0, 5, -7], target: -1 },
        { root: [3, 1], target: 2 },
        { root: [1, null, 3], target: 2 },
        { root: [-8, -2, -4], target: -3 },
        { root: [5, 5, 5], target: 5 },
        { root: [2e9, -3e9, 4e9], target: -9e9 },
        { root: [1, 2, 3], target: 2.51 },
        { root: [1, 2, 3], target: 2.49 },
      ],
    },
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases: (random) => [
        { root: random.binaryTree(1000, { shape: 'random', values: random.distinct(1000) }), target: 17.5 },
        { root: random.binaryTree(1000, { shape: 'zigzag', values: random.ascending(1000) }), target: 3 },
      ],
    },
  ],
});
