import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Depth-first generator',
  topic: 'N-ary trees',
  difficulty: 'medium',
  order: 430,

  name: 'depthFirst',
  parameters: { root: t.naryTree() },
  returns: t.iterable(t.number()),
  demands: ['input-unchanged'],
  budgets: {
    // The nodes given so far and their children are those that a walk with a stack has met.
    visits({ root }, taken) {
      const waiting = root ? [root] : [];
      let given = 0;
      for (; given < taken && waiting.length > 0; given++) waiting.unshift(...waiting.shift()!.children);
      return given + waiting.length;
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
        { root: [1, null, 2, 3, 4, null, 5, 6, null, null, 7] },
        { root: [5e9, null, -5e9, 3, null, 4e9] },
      ],
    },
    { name: 'random trees', points: 30, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 10,
      cases: (random) => [
        { root: random.naryTree(300, { shape: 'chain' }) },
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
