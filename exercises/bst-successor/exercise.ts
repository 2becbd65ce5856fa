import { functionExercise, inOrder, isSearchTree, t, valuesOf, type Random } from 'treegrade/kit';

const rootOf = (node: ParentNode): ParentNode => (node.parent ? rootOf(node.parent) : node);

const isLargest = (node: ParentNode) => inOrder(rootOf(node)).at(-1) === node;

function positive(random: Random, size: number) {
  const values = random.positive(Math.max(1, size)).sort((a, b) => a - b);
  return { node: { node: random.pick(values), in: random.binaryTree(values.length, { values }) } };
}

export default functionExercise({
  title: 'Next node in order',
  topic: 'Search trees',
  difficulty: 'medium',
  order: 360,

  name: 'successor',
  parameters: { node: t.nodeIn(t.parentTree()) },
  returns: t.nullable(t.givenNode()),
  demands: ['input-unchanged'],
  requires: { 'the tree is a search tree with no repeated value': ({ node }) => isSearchTree(rootOf(node)) },

  generate(random, size) {
    const tree = random.searchTree(Math.max(1, size));
    const values = valuesOf(tree);
    // The longest climb and the longest descent end or start at the root.
    const beforeRoot = values.filter((value) => value < values[0]);
    const node = random.chance(0.25) && beforeRoot.length > 0 ? Math.max(...beforeRoot) : random.pick(values);
    return { node: { node, in: tree } };
  },
  traits: {
    'the successor is below the right child': ({ node }) => !!node.right?.left,
    'the successor is the parent': ({ node }) => !node.right && node.parent?.left === node,
    'the successor is above the parent': ({ node }) =>
      !node.right && node.parent?.right === node && !isLargest(node),
    'the node has the largest value': ({ node }) => isLargest(node),
    'a value is 0 or negative': ({ node }) => inOrder(rootOf(node))[0].val <= 0,
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    { name: 'the right child comes next', points: 20, cases: { generated: 20, with: [], from: positive } },
    {
      name: 'a node below the right child comes next',
      points: 15,
      cases: { generated: 20, with: ['the successor is below the right child'], from: positive },
    },
    {
      name: 'the parent comes next',
      points: 10,
      cases: { generated: 15, with: ['the successor is the parent'], from: positive },
    },
    {
      name: 'a node above the parent comes next',
      points: 15,
      cases: { generated: 20, with: ['the successor is above the parent'], from: positive },
    },
    {
      name: 'the largest node',
      points: 10,
      cases: { generated: 12, with: ['the node has the largest value'], from: positive },
    },
    {
      name: 'starting at the root',
      points: 5,
      cases: { generated: 8, with: ['node is the root'], from: positive },
    },
    {
      name: 'a single node',
      points: 5,
      cases: { generated: 1, with: ['the tree has only one node'], from: positive },
    },
    {
      name: 'values that are 0 or negative',
      points: 5,
      cases: {
        generated: 10,
        with: ['a value is 0 or negative'],
        including: [{ node: { node: -1, in: [-2, null, -1, null, 0] } }],
      },
    },
    {
      name: 'deep trees',
      points: 5,
      cases(random) {
        const chain = (shape: 'left-chain' | 'right-chain') =>
          random.binaryTree(999, { shape, values: random.array(999, (index) => index + 2) });
        return [
          { node: { node: 1000, in: [1001, 2, null, ...chain('right-chain').slice(1)] } },
          { node: { node: 1, in: [1, null, ...chain('left-chain')] } },
        ];
      },
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 50,
        including: [
          { node: 0, in: [0] },
          { node: -1, in: [0, -1] },
          { node: 0, in: [0, -1] },
          { node: -1, in: [-1, null, 0] },
          { node: 3, in: [1, null, 2, null, 3] },
          { node: 3, in: [9, 1, null, null, 2, null, 3] },
          { node: 1, in: [1, null, 9, 8, null, 6, null, null, 7] },
          { node: 4e9, in: [9e15, -4e9, null, null, 4e9] },
        ].map((node) => ({ node })),
      },
    },
  ],
});
