import { functionExercise, inOrder, isSearchTree, t, valuesOf, type Random } from 'treegrade/kit';

/** How many children the node with this key has, if there is such a node. */
function childrenAt(root: TreeNode | null, key: number): number | undefined {
  const node = inOrder(root).find(({ val }) => val === key);
  return node && Number(node.left !== null) + Number(node.right !== null);
}

function anyInput(random: Random, size: number) {
  const root = random.searchTree(size, random.chance(0.5) ? { shape: 'random' } : {});
  const keys = size > 0 ? valuesOf(root) : [0];
  // Nodes with two children, the hard case, are mostly near the top.
  const key = random.pick(keys.slice(0, random.pick([1, 3, keys.length, keys.length])));
  return { root, key: random.chance(0.25) ? key + random.int(-4, 4) : key };
}

/** The same, moved up until every key is above 0. */
function positive(random: Random, size: number) {
  const { root, key } = anyInput(random, size);
  const shift = 1 - Math.min(key, 0, ...valuesOf(root));
  return { root: root.map((each) => (each === null ? null : each + shift)), key: key + shift };
}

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

  generate: anyInput,
  traits: {
    'the key is not in the tree': ({ root, key }) => root !== null && childrenAt(root, key) === undefined,
    'the node to delete has only one child': ({ root, key }) => childrenAt(root, key) === 1,
    'the node to delete has two children': ({ root, key }) => childrenAt(root, key) === 2,
    'the node to delete is the root': ({ root, key }) => root?.val === key,
    'a node holds 0 or less': ({ root }) => inOrder(root).some(({ val }) => val <= 0),
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    {
      name: 'a leaf',
      points: 25,
      cases: {
        generated: 28,
        with: [],
        from: positive,
        including: [
          { root: [2, 1, 3], key: 1 },
          { root: [2, 1, 3], key: 3 },
        ],
      },
    },
    {
      name: 'a node with one child',
      points: 15,
      cases: { generated: 23, maxSize: 10, with: ['the node to delete has only one child'], from: positive },
    },
    {
      name: 'a node with two children',
      points: 15,
      cases: { generated: 30, maxSize: 10, with: ['the node to delete has two children'], from: positive },
    },
    {
      name: 'the root',
      points: 5,
      cases: {
        // No `with`, which would leave only roots without children.
        generated: 24,
        maxSize: 10,
        from(random, size) {
          const { root } = positive(random, Math.max(1, size));
          return { root, key: root[0]! };
        },
      },
    },
    {
      name: 'a key that is not there',
      points: 10,
      cases: {
        generated: 15,
        maxSize: 10,
        with: ['the key is not in the tree'],
        from: positive,
        including: [
          { root: [4], key: -1 },
          { root: [4], key: 9 },
        ],
      },
    },
    {
      name: 'the empty tree',
      points: 5,
      cases: { with: ['the tree is empty'], including: [{ root: [], key: 3 }] },
    },
    {
      name: 'the key 0',
      points: 5,
      cases: {
        generated: 8,
        with: ['key is 0', 'a node holds 0 or less'],
        including: [{ root: [2 ** 32, 0], key: 0 }],
      },
    },
    {
      name: 'nodes that hold 0 or less',
      points: 5,
      cases: {
        generated: 10,
        with: ['a node holds 0 or less'],
        including: [
          { root: [0, -1, 1], key: -1 },
          { root: [0, -1, 1], key: 1 },
        ],
      },
    },
    {
      name: 'large trees',
      points: 5,
      cases(random) {
        const values = random.array(1000, (index) => 2 * index + 1);
        const bushy = random.binaryTree(1000, { shape: 'balanced', values });
        const chain = random.binaryTree(1000, { shape: 'zigzag', values });
        // Large inputs are slow to grade, so these two stand for every kind of node.
        return [
          { root: bushy, key: bushy[0]! },
          { root: chain, key: valuesOf(chain).at(-2)! },
        ];
      },
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 24,
        including: [
          { root: [], key: 0 },
          { root: [4], key: 4 },
          { root: [4], key: 0 },
          { root: [4, 0], key: 4 },
          { root: [-4, null, 0], key: -4 },
          { root: [0, -1, 1], key: 0 },
          { root: [-2, -5, 3, null, null, 0], key: -2 },
          { root: [2, -3, 5, null, 0], key: 2 },
          { root: [5, 2, 8, 1, null, null, 9], key: 5 },
          { root: [10, 2, 18, 1, 8, 12, 19, null, null, 6, null, null, 14], key: 10 },
          { root: [5e9, -5e9, 6e9], key: 5e9 },
        ],
      },
    },
  ],
});
