import { functionExercise, t, valuesOf } from 'treegrade/kit';

export default functionExercise({
  title: 'Validate a search tree',
  topic: 'Search trees',
  difficulty: 'medium',
  order: 320,
  fixTheBug: true,

  name: 'isValidBST',
  parameters: { root: t.binaryTree(t.integer({ min: -1e12, max: 1e12 })) },
  returns: t.boolean(),
  demands: ['input-unchanged'],

  generate(random, size) {
    const tree = random.chance(0.3) ? random.searchTree(size) : random.nearlySearchTree(size);
    // Moving every key alike keeps the order. It makes one of them 0, or takes them all beyond 32 bits.
    const origin = random.chance(0.1)
      ? random.pick([-5e9, 5e9])
      : random.pick(size > 0 ? valuesOf(tree) : [0]);
    return { root: tree.map((key) => (key === null ? null : key - origin)) };
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        [],
        [0],
        [0, -1, 1],
        [0, 1],
        [0, null, -1],
        [0, 0],
        [0, null, 0],
        [2, 2],
        [2, null, 2],
        [5, 3, null, null, 5],
        [5, null, 8, 5],
        [0, -4, null, null, 2],
        [0, null, 4, -2],
        [9, 2, null, null, 4, null, 10],
        [1, null, 9, 6, null, 0],
        [10, 9, 100, -20, null, null, null, null, -3],
        [0, -(2 ** 31), 2 ** 31 - 1],
        [0, -1e12, 1e12],
        [1e12, null, 1e12],
      ].map((root) => ({ root })),
    },
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases(random) {
        // The deepest node of a zigzag holds the middle key. Here it offends only the root, far above it.
        const values = random.array(500, (index) => (index === 249 ? 500 : index));
        return [
          { root: random.searchTree(500, { shape: 'random' }) },
          { root: random.searchTree(1000, { shape: 'zigzag' }) },
          { root: random.binaryTree(500, { shape: 'zigzag', values }) },
        ];
      },
    },
  ],
});
