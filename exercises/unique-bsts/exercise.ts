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
  // There are only eight inputs, so all of them are tried.
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    { name: 'up to three keys', points: 20, cases: [{ n: 1 }, { n: 2 }, { n: 3 }] },
    { name: 'four to six keys', points: 30, budgeted: true, cases: [{ n: 4 }, { n: 5 }, { n: 6 }] },
    { name: 'one call after another', points: 20, cases: [4, 2, 4, 1, 5, 3, 3].map((n) => ({ n })) },
    { name: 'seven and eight keys', points: 20, budgeted: true, cases: [{ n: 2 }, { n: 7 }, { n: 8 }] },
  ],
});
