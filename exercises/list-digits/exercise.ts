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
  traits: {
    'n has only one digit': ({ n }) => n > 0 && n < 10,
    'n begins with 1': ({ n }) => String(n).startsWith('1'),
    'n ends in 0': ({ n }) => n > 0 && n % 10 === 0,
    'a 0 stands between other digits': ({ n }) => /0[1-9]/.test(String(n)),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'several digits, none of them 0',
      points: 30,
      cases: { generated: 55, maxSize: 8, with: [], including: [99].map((n) => ({ n })) },
    },
    { name: 'the number 0', points: 5, cases: { with: ['n is 0'], including: [{ n: 0 }] } },
    {
      name: 'a single digit',
      points: 5,
      cases: { with: ['n has only one digit'], including: [2, 5, 9].map((n) => ({ n })) },
    },
    {
      name: 'a number that begins with 1',
      points: 5,
      cases: { generated: 12, maxSize: 4, with: ['n begins with 1'], including: [11].map((n) => ({ n })) },
    },
    {
      name: 'a number that ends in 0',
      points: 10,
      cases: { generated: 18, maxSize: 4, with: ['n ends in 0'], including: [20, 300].map((n) => ({ n })) },
    },
    {
      name: 'a 0 between other digits',
      points: 15,
      cases: {
        generated: 22,
        maxSize: 4,
        with: ['a 0 stands between other digits'],
        including: [9009].map((n) => ({ n })),
      },
    },
    {
      name: 'very large numbers',
      points: 15,
      cases: {
        generated: 35,
        with: ['n is beyond 32 bits'],
        including: [2 ** 31, 2 ** 32, 1e15 - 1, 9e15 - 1].map((n) => ({ n })),
      },
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 45,
        including: [1, 10, 100, 101, 1000, 1e15, Number.MAX_SAFE_INTEGER].map((n) => ({ n })),
      },
    },
  ],
});
