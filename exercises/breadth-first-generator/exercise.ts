import { functionExercise, levels, t, type Random } from 'treegrade/kit';

const positive = (random: Random, size: number, shape?: 'random' | 'complete' | 'chain' | 'star') => ({
  root: random.naryTree(size, { shape, values: random.positive(size) }),
});

export default functionExercise({
  title: 'Breadth-first generator',
  topic: 'N-ary trees',
  difficulty: 'medium',
  order: 440,

  name: 'breadthFirst',
  parameters: { root: t.naryTree() },
  returns: t.iterable(t.number()),
  demands: ['input-unchanged'],
  budgets: {
    // Every node down to one level below the value just given.
    visits({ root }, taken) {
      let above = 0;
      for (const { length } of levels(root)) {
        if (above >= taken) return above + length;
        above += length;
      }
      return above;
    },
  },

  generate: (random, size) => ({ root: random.naryTree(size) }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'ordinary trees',
      points: 25,
      cases: {
        generated: 70,
        with: [],
        from: positive,
        including: [{ root: [1, null, 2, 3, 4, null, null, null, 5, 6] }],
      },
    },
    { name: 'the empty tree', points: 5, cases: { generated: 1, with: ['the tree is empty'] } },
    {
      name: 'a single node',
      points: 5,
      cases: { generated: 3, with: ['the tree has only one node'], from: positive },
    },
    {
      name: 'a node that holds 0',
      points: 5,
      cases: {
        generated: 18,
        maxSize: 10,
        with: ['a key is 0'],
        including: [{ root: [1, null, 0, 2, null, 3] }],
      },
    },
    {
      name: 'repeated values',
      points: 5,
      cases: {
        generated: 18,
        maxSize: 10,
        with: ['two keys are equal'],
        including: [{ root: [5, null, 5, 5, null, 5] }],
      },
    },
    {
      name: 'deep trees and wide trees',
      points: 10,
      cases: (random) => [positive(random, 500, 'chain'), positive(random, 300, 'star')],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 45,
        including: [
          { root: [0] },
          { root: [1, null, 0, null, -1, null, 0] },
          { root: [5e9, null, -5e9, 3, null, 4e9] },
        ],
      },
    },
    {
      name: 'reads only what it needs',
      points: 30,
      budgeted: true,
      cases: (random) => [
        positive(random, 12, 'chain'),
        positive(random, 200, 'complete'),
        positive(random, 1000, 'random'),
      ],
    },
  ],
});
