import { functionExercise, inOrder, isSearchTree, t, type Random } from 'treegrade/kit';

type Input = { root: (number | null)[]; val: number };

function treeWithGap(
  random: Random,
  size: number,
  shape?: 'random' | 'zigzag',
  gap = random.int(0, size),
): Input {
  const values = random.ascending(size + 1);
  const [val] = values.splice(gap, 1);
  return { root: random.binaryTree(size, { shape, values }), val };
}

export default functionExercise({
  title: 'Insert into a search tree',
  topic: 'Search trees',
  difficulty: 'easy',
  order: 310,
  fixTheBug: true,

  name: 'insertIntoBST',
  parameters: { root: t.binaryTree(), val: t.integer() },
  returns: t.binaryTree(),
  demands: ['keeps-nodes'],
  requires: {
    'the tree is a search tree with no repeated value': ({ root }) => isSearchTree(root),
    'val is not in the tree': ({ root, val }) => inOrder(root).every((node) => node.val !== val),
  },
  check({ answer, before: { root, val } }) {
    const held = new Set(inOrder(answer).map((node) => node.val));
    const wanted = [val, ...inOrder(root).map((node) => node.val)];
    const missing = wanted.find((value) => !held.has(value));
    if (missing !== undefined) return `The answer has no node that holds ${missing}.`;
    const count = inOrder(answer).length;
    if (count !== wanted.length) return `The answer has ${count} nodes, but should have ${wanted.length}.`;
    return isSearchTree(answer) ? undefined : 'The answer has the right values, but is not a search tree.';
  },

  generate: (random, size) => treeWithGap(random, size),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [], val: 0 },
        { root: [0], val: 1 },
        { root: [1], val: 0 },
        { root: [5, 0], val: 3 },
        { root: [-5, null, 0], val: -3 },
        { root: [10, 9, 100], val: 20 },
        { root: [4e9, -4e9, 9e15], val: 2 ** 32 },
      ],
    },
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases: (random) => [treeWithGap(random, 1000, 'random'), treeWithGap(random, 1000, 'zigzag', 500)],
    },
  ],
});
