import { functionExercise, t } from 'treegrade/kit';

const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);

export default functionExercise({
  title: 'Every search tree',
  topic: 'Search trees',
  difficulty: 'hard',
  order: 380,

  name: 'generateTrees',
  parameters: { n: t.integer({ min: 1, max: 8 }) },
  returns: t.unordered(t.binaryTree()),
  // More than the default, so that trying every order of the keys, which is slow but right, passes.
  budgets: { steps: ({ n }) => 200_000 + 1000 * factorial(n) },

  // Any bug shows by 6, and larger answers would only slow the feedback down.
  generate: (random, size) => ({ n: 1 + (size % 6) }),
  traits: { 'n is 1': ({ n }) => n === 1 },
  // There are only eight inputs, so all of them are tried. Most stand alone, so that no earlier call can spoil them.
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    { name: 'one key', points: 5, cases: { with: ['n is 1'], including: [{ n: 1 }] } },
    { name: 'two keys', points: 10, cases: [{ n: 2 }] },
    { name: 'three keys', points: 15, cases: [{ n: 3 }] },
    { name: 'four keys', points: 15, budgeted: true, cases: [{ n: 4 }] },
    { name: 'five keys', points: 10, budgeted: true, cases: [{ n: 5 }] },
    { name: 'six keys', points: 10, budgeted: true, cases: [{ n: 6 }] },
    { name: 'one call after another', points: 15, cases: [4, 2, 4, 1, 5, 3, 3].map((n) => ({ n })) },
    { name: 'seven and eight keys', points: 10, budgeted: true, cases: [{ n: 2 }, { n: 7 }, { n: 8 }] },
  ],
});
