import { functionExercise, levels, t, type Random } from 'treegrade/kit';

const positive = (random: Random, size: number, shape?: 'random' | 'zigzag') => ({
  root: random.binaryTree(size, { shape, values: random.positive(size) }),
});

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
  traits: {
    'the last node is a left child'({ root }) {
      const [above = [], deepest = []] = levels(root).slice(-2);
      return above.some(({ left }) => left === deepest.at(-1));
    },
    'the deepest level has several nodes': ({ root }) => (levels(root).at(-1)?.length ?? 0) > 1,
    'the rightmost leaf is not on the deepest level'({ root }) {
      let length = 0;
      for (let node = root; node; node = node.right ?? node.left) length++;
      return length < levels(root).length;
    },
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'the rightmost leaf, alone on the deepest level',
      points: 20,
      cases: {
        generated: 25,
        with: [],
        from: positive,
        including: [{ root: [1, null, 2] }],
      },
    },
    { name: 'the empty tree', points: 5, cases: { generated: 1, with: ['the tree is empty'] } },
    {
      name: 'a single node',
      points: 5,
      cases: { generated: 3, with: ['the tree has only one node'], from: positive },
    },
    {
      name: 'a last node that is a left child',
      points: 5,
      cases: {
        generated: 12,
        with: ['the last node is a left child'],
        from: positive,
        including: [{ root: [1, 2] }],
      },
    },
    {
      name: 'several nodes on the deepest level',
      points: 15,
      cases: {
        generated: 25,
        with: ['the deepest level has several nodes'],
        from: positive,
      },
    },
    {
      name: 'a left side that goes deeper',
      points: 15,
      cases: {
        generated: 25,
        with: ['the rightmost leaf is not on the deepest level'],
        from: positive,
        including: [{ root: [1, 2, 3, null, 4] }],
      },
    },
    {
      name: 'a node that holds 0',
      points: 5,
      cases: { generated: 10, maxSize: 8, with: ['a key is 0'], including: [{ root: [1, null, 0] }] },
    },
    {
      name: 'repeated values',
      points: 5,
      cases: {
        generated: 8,
        maxSize: 8,
        with: ['two keys are equal'],
        from: (random, size) => ({
          root: random.binaryTree(size, { values: random.array(size, () => random.int(1, 3)) }),
        }),
        including: [{ root: [7, 7, 7, null, null, null, 7] }],
      },
    },
    {
      name: 'large and deep trees',
      points: 10,
      cases: (random) => [positive(random, 1000, 'random'), positive(random, 1000, 'zigzag')],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 45,
        including: [
          { root: [0] },
          { root: [1, 0] },
          { root: [1, 2, 3, 4] },
          { root: [1, 2, 3, null, 4, 5] },
          { root: [1, 2, 3, 4, 5, 6, 7, 8] },
          { root: [1, null, -2] },
          { root: [7, 7, 7] },
          { root: [7, 7, 7, 7, 7] },
          { root: [5e9, 6e9, -5e9] },
        ],
      },
    },
  ],
});
