import { functionExercise, levels, t, type Random } from 'treegrade/kit';

function completeTree(random: Random, size: number) {
  const [val, ...root] = random.chance(0.7) ? random.distinct(size + 1) : random.numbers(size + 1);
  return { root, size, val };
}

function isComplete(root: TreeNode | null): boolean {
  const nodes = levels(root).flat();
  return nodes
    .flatMap(({ left, right }) => [left, right])
    .every((child, index) => child === (nodes[index + 1] ?? null));
}

export default functionExercise({
  title: 'Add to a complete tree',
  topic: 'Binary trees',
  difficulty: 'hard',
  order: 290,

  name: 'appendComplete',
  parameters: { root: t.binaryTree(), size: t.integer({ min: 0 }), val: t.number() },
  returns: t.nonEmpty(t.binaryTree()),
  requires: {
    'the tree is complete': ({ root }) => isComplete(root),
    'size is the number of nodes': ({ root, size }) => levels(root).flat().length === size,
  },
  budgets: { visits: ({ root }) => 3 * levels(root).length + 5 },

  generate: completeTree,
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 20,
      cases: (random) => [
        { root: [], size: 0, val: 0 },
        { root: [0], size: 1, val: 0 },
        { root: [-1, -1], size: 2, val: -1 },
        { root: [5e9, 1, 2], size: 3, val: -5e9 },
        ...[6, 7, 8, 14, 15, 23, 30, 31].map((size) => completeTree(random, size)),
      ],
    },
    { name: 'random trees', points: 35, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'reads few nodes of a large tree',
      points: 35,
      budgeted: true,
      // The free place is at the far left, at the far right, and in between.
      cases: (random) => [1023, 510, 340].map((size) => completeTree(random, size)),
    },
  ],
});
