import { functionExercise, levels, t } from 'treegrade/kit';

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
      name: 'edge cases',
      points: 20,
      cases: [
        { root: [] },
        { root: [0] },
        { root: [5, null, 5, 5, null, 5] },
        { root: [1, null, 0, null, -1, null, 0] },
        { root: [1, null, 2, 3, 4, null, null, null, 5, 6] },
        { root: [5e9, null, -5e9, 3, null, 4e9] },
      ],
    },
    { name: 'random trees', points: 30, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 10,
      cases: (random) => [
        { root: random.naryTree(500, { shape: 'chain' }) },
        { root: random.naryTree(300, { shape: 'star' }) },
      ],
    },
    {
      name: 'reads only what it needs',
      points: 30,
      budgeted: true,
      cases: (random) => [
        { root: random.naryTree(12, { shape: 'chain' }) },
        { root: random.naryTree(200, { shape: 'complete' }) },
        { root: random.naryTree(1000, { shape: 'random' }) },
      ],
    },
  ],
});
