import { functionExercise, inOrder, isSearchTree, t, valuesOf, type Random } from 'treegrade/kit';

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
const trees = (...roots: (number | null)[][]) => roots.map((root) => ({ root }));

/** `generate` nearly always puts a 0 in a tree. These trees have each key moved, in a way that keeps the order. */
const moved = (move: (key: number, lowest: number) => number) => (random: Random, size: number) => {
  const tree = random.chance(0.3) ? random.searchTree(size) : random.nearlySearchTree(size);
  const lowest = Math.min(0, ...valuesOf(tree));
  return { root: tree.map((key) => (key === null ? null : move(key, lowest))) };
};
const positive = moved((key, lowest) => key - lowest + 1);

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
  traits: {
    'a key suits its parent but not a node higher up'({ root }) {
      const nodes = inOrder(root);
      const suitsChildren = ({ val, left, right }: TreeNode) =>
        (!left || left.val < val) && (!right || right.val > val);
      return nodes.every(suitsChildren) && !isSearchTree(root);
    },
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    { name: 'ordinary trees', points: 30, cases: { generated: 40, with: [], from: positive } },
    { name: 'the empty tree', points: 5, cases: { generated: 1, with: ['the tree is empty'] } },
    {
      name: 'a key that suits only its parent',
      points: 10,
      cases: {
        generated: 15,
        maxSize: 10,
        with: ['a key suits its parent but not a node higher up'],
        from: positive,
        including: (random) =>
          trees(
            [9, 2, null, null, 4, null, 10],
            [2, null, 9, 6, null, 1],
            // The deepest node of a zigzag holds the middle key. Here it offends only nodes far above it.
            random.binaryTree(200, { shape: 'zigzag', values: upTo(201).slice(1).with(99, 1) }),
          ),
      },
    },
    {
      name: 'equal keys',
      points: 10,
      cases: {
        generated: 15,
        maxSize: 10,
        with: ['two keys are equal'],
        from: positive,
        including: trees([2, 2], [2, null, 2]),
      },
    },
    {
      name: 'a key that is 0',
      points: 10,
      cases: {
        generated: 15,
        maxSize: 10,
        with: ['a key is 0'],
        including: trees([0], [0, 1], [0, null, 1], [1, null, 0]),
      },
    },
    {
      name: 'negative keys',
      points: 5,
      cases: { generated: 15, maxSize: 10, with: ['a key is negative'], from: moved((key) => 2 * key - 1) },
    },
    {
      name: 'keys beyond 32 bits',
      points: 5,
      cases: {
        generated: 10,
        maxSize: 10,
        with: ['a key is beyond 32 bits'],
        including: trees([2 ** 31, 2 ** 31 - 1, 1e12]),
      },
    },
    {
      name: 'large trees',
      points: 10,
      cases: (random) =>
        trees(
          random.binaryTree(300, { shape: 'random', values: upTo(300) }),
          random.binaryTree(1000, { shape: 'zigzag', values: upTo(1000) }),
          random.binaryTree(500, { shape: 'zigzag', values: upTo(500).with(249, 501) }),
        ),
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 40,
        including: trees(
          [0, -1, 1],
          [0, null, -1],
          [0, 0],
          [0, null, 0],
          [5, 3, null, null, 5],
          [5, null, 8, 5],
          [0, -4, null, null, 2],
          [0, null, 4, -2],
          [1, null, 9, 6, null, 0],
          [10, 9, 100, -20, null, null, null, null, -3],
          [0, -(2 ** 31), 2 ** 31 - 1],
          [0, -1e12, 1e12],
          [1e12, null, 1e12],
        ),
      },
    },
  ],
});
