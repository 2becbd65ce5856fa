import { functionExercise, t, valuesOf } from 'treegrade/kit';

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

  generate(random, size) {
    const count = Math.max(1, size);
    const tree = random.binaryTree(count, { values: random.distinct(count) });
    const values = valuesOf(tree);
    // The last in level order is as deep as any.
    return { node: { node: random.chance(0.3) ? values[count - 1] : random.pick(values), in: tree } };
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { node: 0, in: [0] },
        { node: 0, in: [1, 0] },
        { node: 2, in: [1, null, 2] },
        { node: -1, in: [3, 0, null, -1] },
        { node: 2, in: [1, 2, 3, 4, 5] },
        { node: 1, in: [9e15, -4e9, null, null, 1] },
      ].map((node) => ({ node })),
    },
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases: (random) =>
        (['random', 'zigzag'] as const).map((shape) => {
          const tree = random.binaryTree(1000, { shape, values: random.distinct(1000) });
          return { node: { node: valuesOf(tree)[999], in: tree } };
        }),
    },
  ],
});
