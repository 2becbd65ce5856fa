import { functionExercise, t, type Random } from 'treegrade/kit';

/** With up to `length` digits, of which many are 0. */
function numberOf(random: Random, length: number): number {
  const digits = random.array(length, () => (random.chance(0.15) ? 0 : random.int(1, 9)));
  return Math.min(Number(digits.join('')), Number.MAX_SAFE_INTEGER);
}

export default functionExercise({
  title: 'Digits as a list',
  topic: 'Lists',
  difficulty: 'easy',
  order: 120,

  name: 'toDigitList',
  parameters: { n: t.integer({ min: 0, max: Number.MAX_SAFE_INTEGER }) },
  returns: t.nonEmpty(t.list()),

  generate: (random, size) => ({
    n: numberOf(random, random.int(Math.min(size, 16), Math.min(2 * size, 16))),
  }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [0, 1, 9, 10, 11, 99, 100, 101, 1000, 9009].map((n) => ({ n })),
    },
    { name: 'random numbers', points: 40, cases: { generated: 180, maxSize: 16 } },
    {
      name: 'large numbers',
      points: 20,
      cases: [2 ** 31, 2 ** 32, 1e15 - 1, 1e15, 9e15 - 1, Number.MAX_SAFE_INTEGER].map((n) => ({ n })),
    },
  ],
});
