import { functionExercise, listNodes, t, type Random } from 'treegrade/kit';

const digitsOf = (numbers: number[]): number[] => numbers.flatMap((n) => [Math.floor(n / 10), n % 10]);
const lists = (...all: number[][]) => all.map((numbers) => ({ head: digitsOf(numbers) }));
const numbersIn = (head: ListNode | null): number[] =>
  listNodes(head).flatMap(({ val, next }, index) => (index % 2 === 0 && next ? [10 * val + next.val] : []));
const hasRepeats = (values: number[]): boolean => new Set(values).size < values.length;

/** Each with a first digit of its own, and with no 0. */
const unlikeNumbers = (random: Random, size: number): number[] =>
  random
    .shuffle([10, 20, 30, 40, 50, 60, 70, 80, 90])
    .slice(0, Math.ceil(size / 2))
    .map((tens) => tens + random.int(1, 9));
const unlike = (random: Random, size: number) => ({ head: digitsOf(unlikeNumbers(random, size)) });

/** The same, with one more number that is made from one of them. */
const withExtra = (extra: (random: Random, n: number) => number) => (random: Random, size: number) => {
  const numbers = unlikeNumbers(random, size + 1);
  return { head: digitsOf(random.shuffle([...numbers, extra(random, numbers[0])])) };
};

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
  traits: {
    'the numbers are already in order'({ head }) {
      const numbers = numbersIn(head);
      return numbers.length > 1 && numbers.slice(1).every((n, index) => numbers[index] <= n);
    },
    'two different numbers have the same first digit': ({ head }) =>
      hasRepeats([...new Set(numbersIn(head))].map((n) => Math.floor(n / 10))),
    'two numbers are equal': ({ head }) => hasRepeats(numbersIn(head)),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'numbers with different first digits',
      points: 25,
      cases: { generated: 40, with: [], from: unlike, including: lists([34, 12], [21, 19]) },
    },
    { name: 'the empty list', points: 5, cases: { generated: 1, with: ['the list is empty'] } },
    {
      name: 'a single pair',
      points: 5,
      cases: { generated: 3, with: ['the list has exactly two nodes'], from: unlike, including: lists([91]) },
    },
    {
      name: 'numbers already in order',
      points: 5,
      cases: {
        generated: 8,
        maxSize: 10,
        with: ['the numbers are already in order'],
        from: unlike,
        including: lists([12, 34], [19, 21]),
      },
    },
    {
      name: 'numbers with the same first digit',
      points: 15,
      cases: {
        generated: 25,
        maxSize: 12,
        with: ['two different numbers have the same first digit'],
        from: withExtra((random, n) => n - (n % 10) + random.int(1, 9)),
        including: lists([58, 53, 55]),
      },
    },
    {
      name: 'equal numbers',
      points: 10,
      cases: {
        generated: 15,
        maxSize: 12,
        with: ['two numbers are equal'],
        from: withExtra((_, n) => n),
        including: lists([77, 11, 77, 11]),
      },
    },
    {
      name: 'the digit 0',
      points: 10,
      cases: { generated: 18, maxSize: 10, with: ['a value is 0'], including: lists([20, 19], [10, 9]) },
    },
    {
      name: 'long lists',
      points: 10,
      cases: (random) =>
        lists(
          random.array(500, () => random.int(0, 99)),
          random.array(500, (index) => 99 - Math.floor(index / 5)),
        ),
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: { generated: 45, including: lists([0], [19, 20], [10, 9, 0], [99, 0, 90, 9]) },
    },
  ],
});
