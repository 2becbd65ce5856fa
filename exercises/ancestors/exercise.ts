import { functionExercise, t, valuesOf, type Random } from 'treegrade/kit';

const nodeAmong = (kind: 'distinct' | 'positive') => (random: Random, size: number) => {
  const count = Math.max(1, size);
  const tree = random.binaryTree(count, { values: random[kind](count) });
  const values = valuesOf(tree);
  // The last in level order is as deep as any.
  return { node: { node: random.chance(0.3) ? values[count - 1] : random.pick(values), in: tree } };
};
const positive = nodeAmong('positive');

export default functionExercise({
  title: 'Ancestors of a node',
  topic: 'Search trees',
  difficulty: 'easy',
  order: 355,
  fixTheBug: true,

  name: 'ancestors',
  parameters: { node: t.nodeIn(t.parentTree()) },
  returns: t.array(t.number()),
  demands: ['input-unchanged'],

  generate: nodeAmong('distinct'),
  traits: {
    'the only ancestor is the root': ({ node }) => node.parent?.parent === null,
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    { name: 'a node with several ancestors', points: 40, cases: { generated: 55, with: [], from: positive } },
    {
      name: 'the root',
      points: 10,
      cases: {
        generated: 10,
        maxSize: 8,
        with: ['node is the root'],
        from: positive,
        including: [{ node: { node: 4, in: [4] } }],
      },
    },
    {
      name: 'a child of the root',
      points: 10,
      cases: {
        generated: 15,
        maxSize: 10,
        with: ['the only ancestor is the root'],
        from: positive,
        including: [{ node: { node: 2, in: [1, null, 2] } }, { node: { node: 2, in: [1, 2, 3, 4, 5] } }],
      },
    },
    {
      name: 'a node that holds 0',
      points: 10,
      cases: {
        generated: 15,
        maxSize: 10,
        with: ['a key is 0'],
        including: [
          { node: { node: 1, in: [3, 0, null, 1] } },
          { node: { node: 1, in: [0, 3, null, 1] } },
          { node: { node: 0, in: [1, 3, null, 0] } },
        ],
      },
    },
    {
      name: 'negative values',
      points: 5,
      cases: { generated: 15, maxSize: 10, with: ['a key is negative'] },
    },
    {
      name: 'large and deep trees',
      points: 10,
      cases: (random) =>
        (['random', 'zigzag'] as const).map((shape) => {
          const tree = random.binaryTree(1000, { shape, values: random.positive(1000) });
          return { node: { node: valuesOf(tree)[999], in: tree } };
        }),
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 40,
        including: [
          { node: { node: 0, in: [0] } },
          { node: { node: 0, in: [1, 0] } },
          { node: { node: -1, in: [3, 0, null, -1] } },
          { node: { node: 1, in: [9e15, -4e9, null, null, 1] } },
        ],
      },
    },
  ],
});
