import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Remove a value from a list',
  topic: 'Lists',
  difficulty: 'easy',
  order: 130,
  fixTheBug: true,

  name: 'removeElements',
  parameters: { head: t.list(), val: t.integer() },
  returns: t.list(),
  demands: ['in-place'],

  generate(random, size) {
    const val = random.int(-3, 3);
    const share = random.pick([0, 0.3, 0.5, 0.7]);
    return { head: random.numbers(size).map((other) => (random.chance(share) ? val : other)), val };
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { head: [], val: 0 },
        { head: [0], val: 0 },
        { head: [0], val: 1 },
        { head: [4, 4, 4, 1], val: 4 },
        { head: [1, 4, 4, 4], val: 4 },
        { head: [0, 1, 0, 2, 0], val: 0 },
        { head: [-1, 1, -1], val: -1 },
        { head: [2, 2, 3, 3], val: 9 },
        { head: [0, 2 ** 32, 9e15], val: 2 ** 32 },
      ],
    },
    { name: 'random lists', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'long lists',
      points: 20,
      cases: (random) => [
        { head: random.array(1000, () => random.int(-1, 1)), val: 1 },
        { head: [...random.array(999, () => 5), 6], val: 5 },
      ],
    },
  ],
});
