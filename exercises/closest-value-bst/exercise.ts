import { functionExercise, isSearchTree, levels, t, valuesOf } from 'treegrade/kit';

export default functionExercise({
  title: 'Closest value in a search tree',
  topic: 'Search trees',
  difficulty: 'easy',
  order: 300,

  name: 'closestValue',
  parameters: { root: t.nonEmpty(t.binaryTree()), target: t.number() },
  returns: t.number(),
  demands: ['input-unchanged'],
  requires: { 'the tree is a search tree with no repeated value': ({ root }) => isSearchTree(root) },
  budgets: { visits: ({ root }) => 4 * levels(root).length + 8 },

  generate(random, size) {
    const root = random.searchTree(Math.max(1, size));
    const someValue = () => random.pick(valuesOf(root));
    // Half-way between two values is where ties are.
    const target = random.chance(0.4) ? (someValue() + someValue()) / 2 : someValue() + random.int(-8, 8) / 4;
    return { root, target };
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 25,
      cases: [
        { root: [0], target: 0 },
        { root: [0, -7, 5], target: -1 },
        { root: [3, 1], target: 2 },
        { root: [1, null, 3], target: 2 },
        { root: [-4, -8, -2], target: -3 },
        { root: [10, 1, null, null, 8], target: 7 },
        { root: [2, 1, 3], target: 2.51 },
        { root: [2, 1, 3], target: 2.49 },
        { root: [2e9, -3e9, 4e9], target: -9e12 },
        { root: [2e9, -3e9, 9e15], target: 8e15 },
      ],
    },
    { name: 'random trees', points: 30, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'a deep tree',
      points: 10,
      cases(random) {
        const root = random.searchTree(1000, { shape: 'zigzag' });
        return [{ root, target: valuesOf(root)[999] + 0.25 }];
      },
    },
    {
      name: 'large trees, few visits',
      points: 25,
      budgeted: true,
      cases(random) {
        const values = random.ascending(255);
        const root = random.binaryTree(255, { shape: 'balanced', values });
        const targets = [
          values[0] - 900,
          values[70],
          values[127] + 0.5,
          values[190] - 0.25,
          values[254] + 900,
        ];
        return targets.map((target) => ({ root, target }));
      },
    },
  ],
});
