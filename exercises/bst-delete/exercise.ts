import { functionExercise, inOrder, isSearchTree, t, valuesOf } from 'treegrade/kit';

export default functionExercise({
  title: 'Delete from a search tree',
  topic: 'Search trees',
  difficulty: 'hard',
  order: 340,

  name: 'deleteNode',
  parameters: { root: t.binaryTree(), key: t.number() },
  returns: t.binaryTree(),
  requires: { 'the tree is a search tree': ({ root }) => isSearchTree(root) },

  check({ answer, before: { root, key } }) {
    const wanted = new Set(inOrder(root).map(({ val }) => val));
    wanted.delete(key);
    const found = new Set<number>();
    for (const { val } of inOrder(answer)) {
      if (val === key) return `The key ${key} should not be in the tree that you return.`;
      if (found.has(val)) return `The key ${val} is in your tree twice.`;
      if (!wanted.delete(val)) return `Your tree holds ${val}, which was not in the tree before.`;
      found.add(val);
    }
    if (wanted.size > 0) return `The key ${[...wanted][0]} should have stayed, but it is not in your tree.`;
    return isSearchTree(answer) ? undefined : 'Your tree has the right keys, but it is not a search tree.';
  },

  generate(random, size) {
    const root = random.searchTree(size, random.chance(0.5) ? { shape: 'random' } : {});
    const keys = size > 0 ? valuesOf(root) : [0];
    // Nodes with two children, the hard case, are mostly near the top.
    const key = random.pick(keys.slice(0, random.pick([1, 3, keys.length, keys.length])));
    return { root, key: random.chance(0.25) ? key + random.int(-4, 4) : key };
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [], key: 0 },
        { root: [4], key: 4 },
        { root: [4], key: 0 },
        { root: [4], key: 9 },
        { root: [4, 0], key: 4 },
        { root: [-4, null, 0], key: -4 },
        { root: [0, -1, 1], key: 0 },
        { root: [0, -1, 1], key: -1 },
        { root: [0, -1, 1], key: 1 },
        { root: [-2, -5, 3, null, null, 0], key: -2 },
        { root: [2, -3, 5, null, 0], key: 2 },
        { root: [5, 2, 8, 1, null, null, 9], key: 5 },
        { root: [10, 2, 18, 1, 8, 12, 19, null, null, 6, null, null, 14], key: 10 },
        { root: [5e9, -5e9, 6e9], key: 5e9 },
        { root: [2 ** 32, 0], key: 0 },
      ],
    },
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases(random) {
        const bushy = random.searchTree(1000, { shape: 'balanced' });
        const chain = random.searchTree(1000, { shape: 'zigzag' });
        return [
          { root: bushy, key: bushy[0]! },
          { root: chain, key: valuesOf(chain).at(-2)! },
        ];
      },
    },
  ],
});
