import { functionExercise, isSearchTree, t, valuesOf } from 'treegrade/kit';

const rootOf = (node: ParentNode): ParentNode => (node.parent ? rootOf(node.parent) : node);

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
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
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
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'deep trees',
      points: 20,
      cases(random) {
        const chain = (shape: 'left-chain' | 'right-chain') =>
          random.binaryTree(999, { shape, values: random.array(999, (index) => index + 1) });
        return [
          { node: { node: 999, in: [1000, 1, null, ...chain('right-chain').slice(1)] } },
          { node: { node: 0, in: [0, null, ...chain('left-chain')] } },
        ];
      },
    },
  ],
});
