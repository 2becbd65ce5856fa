import { functionExercise, levels, t, type Random } from 'treegrade/kit';

const positive = (random: Random, size: number, shape?: 'full' | 'zigzag') => ({
  root: random.binaryTree(size, { shape, values: random.positive(size) }),
});
// These two keep nodes with one child out of the groups that are about something else.
const plain = (random: Random, size: number) => positive(random, size | 1, 'full');
const anyValues = (random: Random, size: number) => ({
  root: random.binaryTree(size | 1, { shape: 'full' }),
});

/** One node on the deepest level, so that code which takes the wrong end of a level passes. */
function loneDeepest(random: Random, size: number): ReturnType<typeof positive> {
  const input = positive(random, size);
  let [start, width] = [0, 1];
  for (let below = 2; start + width < input.root.length;) {
    [start, width] = [start + width, below];
    below = 2 * input.root.slice(start, start + width).filter((value) => value !== null).length;
  }
  const deepest = input.root.slice(start).filter((value) => value !== null);
  return deepest.length > 1 ? loneDeepest(random, size) : input;
}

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
    'the rightmost leaf is not on the deepest level'({ root }) {
      let length = 0;
      for (let node = root; node; node = node.right ?? node.left) length++;
      return length < levels(root).length;
    },
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    { name: 'nodes with two children or none', points: 15, cases: { generated: 30, with: [], from: plain } },
    { name: 'the empty tree', points: 10, cases: { generated: 1, with: ['the tree is empty'] } },
    {
      name: 'a single node',
      points: 10,
      cases: { generated: 3, with: ['the tree has only one node'], from: plain },
    },
    {
      name: 'a last node that is an only child',
      points: 20,
      cases: {
        generated: 25,
        with: ['a node has only one child'],
        from: loneDeepest,
        including: [{ root: [1, null, 2] }],
      },
    },
    {
      name: 'a last node that is a left child',
      points: 5,
      cases: {
        generated: 12,
        with: ['the last node is a left child', 'a node has only one child'],
        from: loneDeepest,
        including: [{ root: [1, 2] }],
      },
    },
    {
      name: 'a left side that goes deeper',
      points: 10,
      cases: {
        generated: 25,
        with: ['the rightmost leaf is not on the deepest level'],
        from: plain,
        including: [{ root: [1, 2, 3, 4, 5] }],
      },
    },
    {
      name: 'a node that holds 0',
      points: 5,
      cases: {
        generated: 10,
        maxSize: 8,
        with: ['a key is 0'],
        from: anyValues,
        including: [{ root: [1, 2, 0] }],
      },
    },
    {
      name: 'repeated values',
      points: 5,
      cases: {
        generated: 8,
        maxSize: 8,
        with: ['two keys are equal'],
        from: anyValues,
        including: [{ root: [7, 7, 7, null, null, 7, 7] }],
      },
    },
    { name: 'a large tree', points: 5, cases: (random) => [plain(random, 999)] },
    { name: 'a deep tree', points: 5, cases: (random) => [positive(random, 1000, 'zigzag')] },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 70,
        including: [
          { root: [0] },
          { root: [1, 0] },
          { root: [1, 2, 3, 4] },
          { root: [1, 2, 3, null, 4] },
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
