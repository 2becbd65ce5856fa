import { functionExercise, levels, t, type Random } from 'treegrade/kit';

/** With different values, all above 0. */
function positive(random: Random, size: number, shape?: 'chain' | 'random' | 'star') {
  return { root: random.naryTree(size, { shape, values: random.positive(size) }) };
}

export default functionExercise({
  title: 'Print a tree as an outline',
  topic: 'N-ary trees',
  difficulty: 'easy',
  order: 410,

  name: 'outline',
  parameters: { root: t.naryTree() },
  returns: t.string(),
  demands: ['input-unchanged'],

  generate: (random, size) => ({ root: random.naryTree(size) }),
  traits: {
    'a value is 0 or negative': ({ root }) =>
      levels(root)
        .flat()
        .some(({ val }) => val <= 0),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'nodes with one or two children',
      points: 30,
      cases: { generated: 35, with: [], from: positive },
    },
    {
      name: 'a node with more than two children',
      points: 15,
      cases: { generated: 35, with: ['a node has more than two children'], from: positive },
    },
    {
      name: 'one chain',
      points: 5,
      cases: { generated: 8, with: ['the tree is one chain'], from: positive },
    },
    { name: 'the empty tree', points: 10, cases: { generated: 1, with: ['the tree is empty'] } },
    {
      name: 'a single node',
      points: 5,
      cases: { generated: 1, with: ['the tree has only one node'], from: positive },
    },
    {
      name: 'repeated values',
      points: 5,
      cases: {
        generated: 12,
        with: ['two keys are equal'],
        from: (random, size) => ({
          root: random.naryTree(size, { values: random.array(size, () => random.int(1, 3)) }),
        }),
      },
    },
    {
      name: 'values that are 0 or negative',
      points: 5,
      cases: {
        generated: 15,
        with: ['a value is 0 or negative'],
        including: [{ root: [0, null, 1, 2] }, { root: [1, null, 0, 2, null, 3] }],
      },
    },
    {
      name: 'large trees',
      points: 10,
      cases: (random) => [
        positive(random, 200, 'chain'),
        positive(random, 1000, 'random'),
        positive(random, 300, 'star'),
      ],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 45,
        including: [
          { root: [] },
          { root: [-4] },
          { root: [0, null, 0, 0, null, 0] },
          { root: [1, null, 9, 10, -2] },
          { root: [1, null, 2, 3, null, 4, null, 5, null, 6] },
          { root: [5e9, null, -5e9] },
        ],
      },
    },
  ],
});
