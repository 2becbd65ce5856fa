import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Postorder without recursion',
  topic: 'Binary trees',
  difficulty: 'hard',
  order: 285,

  name: 'postorderTraversal',
  parameters: { root: t.binaryTree() },
  returns: t.array(t.number()),
  demands: ['input-unchanged'],

  generate: (random, size) => ({ root: random.binaryTree(size) }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 20,
      cases: [
        { root: [0] },
        { root: [] },
        { root: [1, 2] },
        { root: [1, null, 2] },
        { root: [4, 4, 4, 4, 4, 4, 4] },
        { root: [-1, 0, 0, null, -2, -3] },
        { root: [5e9, 2 ** 53 - 1, -5e9] },
      ],
    },
    { name: 'random trees', points: 30, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'very deep trees',
      points: 40,
      cases(random) {
        const values = random.array(20_000, () => random.int(0, 9));
        // The second is shorter, to grade quickly, but still too deep for code that recurses on that side alone.
        return [
          { root: random.binaryTree(20_000, { shape: 'left-chain', values }) },
          { root: random.binaryTree(10_500, { shape: 'right-chain', values }) },
        ];
      },
    },
  ],
});
