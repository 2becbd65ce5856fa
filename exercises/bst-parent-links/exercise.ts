import { functionExercise, inOrder, t, valuesOf, type Random } from 'treegrade/kit';

/** The tree that inserting these values in turn makes, in level order. */
function treeOf(values: number[]): (number | null)[] {
  const subtrees = [values];
  for (const [top, ...rest] of subtrees) {
    if (top !== undefined)
      subtrees.push(
        rest.filter((val) => val < top),
        rest.filter((val) => val >= top),
      );
  }
  return subtrees
    .slice(0, subtrees.findLastIndex(({ length }) => length > 0) + 1)
    .map(([top]) => top ?? null);
}

/** `generate` nearly always gives repeats, and values below 1. These inputs have either only now and then. */
function plainer(random: Random, size: number) {
  const rise = random.chance(0.8) ? 4 * size + 9 : 0;
  const [val, ...values] = random.distinct(size + 1).map((value) => value + rise);
  if (size > 0 && random.chance(0.2)) values.push(random.pick(values));
  return { root: treeOf(values), val: random.chance(0.3) ? random.pick([val, ...values]) : val };
}

/** The node that a new leaf would hang from. */
function parentFor(node: ParentNode | null, val: number): ParentNode | null {
  return node && (parentFor(val < node.val ? node.left : node.right, val) ?? node);
}

export default functionExercise({
  title: 'Insert with parent links',
  topic: 'Search trees',
  difficulty: 'medium',
  order: 350,

  name: 'insertWithParent',
  parameters: { root: t.parentTree(), val: t.integer() },
  returns: t.nonEmpty(t.parentTree()),
  demands: ['keeps-nodes'],
  requires: {
    'the tree is a search tree with equal values to the right': ({ root }) =>
      inOrder(root).every(({ val, right }, index, nodes) => {
        const next = nodes[index + 1]?.val ?? Infinity;
        return right ? val <= next : val < next;
      }),
  },

  generate(random, size) {
    const [val, ...values] = random.numbers(size + 1);
    return { root: treeOf(values), val: random.chance(0.25) ? random.pick([val, ...values]) : val };
  },
  traits: {
    'val is already in the tree': ({ root, val }) => inOrder(root).some((node) => node.val === val),
    'the new node belongs beside an only child'({ root, val }) {
      const parent = parentFor(root, val);
      return !!(parent?.left ?? parent?.right);
    },
    'val is the new smallest or largest value'({ root, val }) {
      const nodes = inOrder(root);
      return nodes.length > 1 && (val < nodes[0].val || val > nodes.at(-1)!.val);
    },
    'a value is 0 or negative': ({ root, val }) => val <= 0 || inOrder(root).some((node) => node.val <= 0),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    { name: 'a new node below a leaf', points: 25, cases: { generated: 30, with: [], from: plainer } },
    {
      name: 'a new node beside an only child',
      points: 10,
      cases: { generated: 15, with: ['the new node belongs beside an only child'], from: plainer },
    },
    {
      name: 'a value that is already there',
      points: 15,
      cases: { generated: 20, with: ['val is already in the tree'], from: plainer },
    },
    {
      name: 'a tree that holds a value twice',
      points: 5,
      cases: { generated: 10, with: ['two keys are equal'], from: plainer },
    },
    {
      name: 'a new smallest or largest value',
      points: 5,
      cases: { generated: 10, with: ['val is the new smallest or largest value'], from: plainer },
    },
    {
      name: 'the empty tree',
      points: 5,
      cases: { generated: 1, with: ['the tree is empty'], from: plainer },
    },
    {
      name: 'a single node',
      points: 5,
      cases: {
        generated: 4,
        with: ['the tree has only one node'],
        from: plainer,
        including: [
          { root: [2], val: 1 },
          { root: [2], val: 3 },
        ],
      },
    },
    {
      name: 'values that are 0 or negative',
      points: 5,
      cases: {
        generated: 15,
        with: ['a value is 0 or negative'],
        from: plainer,
        including: [
          { root: [2, -1, 4], val: 0 },
          { root: [0, -4, 4], val: 2 },
        ],
      },
    },
    {
      name: 'large trees',
      points: 10,
      cases: (random) =>
        (['random', 'zigzag'] as const).map((shape) => {
          const root = random.binaryTree(1000, {
            shape,
            values: random.array(1000, (index) => 2 * index + 2),
          });
          return { root, val: valuesOf(root)[999] + 1 };
        }),
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 50,
        including: [
          { root: [], val: 0 },
          { root: [0], val: -1 },
          { root: [0], val: 0 },
          { root: [0], val: 1 },
          { root: treeOf([3, 3, 3]), val: 3 },
          { root: treeOf([3, 9, 3]), val: 3 },
          { root: [10, 9, 100], val: 20 },
          { root: [4e9, -4e9, 9e15], val: 2 ** 32 },
        ],
      },
    },
  ],
});
