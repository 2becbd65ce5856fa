import { functionExercise, levels, t } from 'treegrade/kit';

export default functionExercise({
  title: 'Last node',
  topic: 'Binary trees',
  difficulty: 'medium',
  order: 255,
  fixTheBug: true,

  name: 'lastNode',
  parameters: { root: t.binaryTree() },
  returns: t.nullable(t.givenNode<TreeNode>()),
  demands: ['input-unchanged'],

  // Values repeat, so the right value does not prove that it is the right node.
  check({ answer, input: { root } }) {
    const last = levels(root).at(-1)?.at(-1) ?? null;
    if (answer === last) return undefined;
    if (answer?.val === last?.val)
      return `You returned a node that holds ${last!.val}, but not the last one.`;
    const name = (node: TreeNode | null) => (node ? `node ${node.val}` : 'null');
    return `The answer is ${name(answer)}, but it should be ${name(last)}.`;
  },

  generate: (random, size) => ({
    root: random.binaryTree(size, {
      values: random.chance(0.9) ? random.distinct(size) : random.numbers(size),
    }),
  }),
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        { root: [] },
        { root: [0] },
        { root: [1, 0] },
        { root: [1, null, -2] },
        { root: [7, 7, 7] },
        { root: [7, 7, 7, 7, 7] },
        { root: [1, 2, 3, 4] },
        { root: [1, 2, 3, null, 4, 5] },
        { root: [1, 2, 3, 4, 5, 6, 7, 8] },
        { root: [5e9, 6e9, -5e9] },
      ],
    },
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases: (random) => [
        { root: random.binaryTree(1000, { shape: 'random' }) },
        { root: random.binaryTree(1000, { shape: 'zigzag' }) },
      ],
    },
  ],
});
