import { functionExercise, inOrder, isSearchTree, t, valuesOf, type Random } from 'treegrade/kit';

type Input = { root: (number | null)[]; val: number };

function treeWithGap(
  random: Random,
  size: number,
  shape?: 'random' | 'zigzag',
  gap = random.int(0, size),
): Input {
  const values = random.ascending(size + 1);
  const [val] = values.splice(gap, 1);
  return { root: random.binaryTree(size, { shape, values }), val };
}

/** With every value raised alike, so that the least is 1. */
function raised({ root, val }: Input): Input {
  const rise = 1 - Math.min(val, ...valuesOf(root));
  return { root: root.map((key) => (key === null ? null : key + rise)), val: val + rise };
}

const positive = (random: Random, size: number) => raised(treeWithGap(random, size));

/** The node that a new leaf would hang from. */
function parentFor(node: TreeNode | null, val: number): TreeNode | null {
  return node && (parentFor(val < node.val ? node.left : node.right, val) ?? node);
}

export default functionExercise({
  title: 'Insert into a search tree',
  topic: 'Search trees',
  difficulty: 'easy',
  order: 310,
  fixTheBug: true,

  name: 'insertIntoBST',
  parameters: { root: t.binaryTree(), val: t.integer() },
  returns: t.binaryTree(),
  demands: ['keeps-nodes'],
  requires: {
    'the tree is a search tree with no repeated value': ({ root }) => isSearchTree(root),
    'val is not in the tree': ({ root, val }) => inOrder(root).every((node) => node.val !== val),
  },
  check({ answer, before: { root, val } }) {
    const held = new Set(inOrder(answer).map((node) => node.val));
    const wanted = [val, ...inOrder(root).map((node) => node.val)];
    const missing = wanted.find((value) => !held.has(value));
    if (missing !== undefined) return `The answer has no node that holds ${missing}.`;
    const count = inOrder(answer).length;
    if (count !== wanted.length) return `The answer has ${count} nodes, but should have ${wanted.length}.`;
    return isSearchTree(answer) ? undefined : 'The answer has the right values, but is not a search tree.';
  },

  generate: (random, size) => treeWithGap(random, size),
  traits: {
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
    { name: 'a new node below a leaf', points: 30, cases: { generated: 35, with: [], from: positive } },
    {
      name: 'a new node beside an only child',
      points: 15,
      cases: { generated: 25, with: ['the new node belongs beside an only child'], from: positive },
    },
    {
      name: 'a new smallest or largest value',
      points: 10,
      cases: { generated: 20, with: ['val is the new smallest or largest value'], from: positive },
    },
    {
      name: 'the empty tree',
      points: 5,
      cases: { generated: 1, with: ['the tree is empty'], from: positive },
    },
    {
      name: 'a single node',
      points: 5,
      cases: { generated: 4, with: ['the tree has only one node'], from: positive },
    },
    {
      name: 'values that are 0 or negative',
      points: 10,
      cases: {
        generated: 25,
        with: ['a value is 0 or negative'],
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
        [treeWithGap(random, 1000, 'random'), treeWithGap(random, 1000, 'zigzag', 500)].map(raised),
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 45,
        including: [
          { root: [], val: 0 },
          { root: [0], val: 1 },
          { root: [1], val: 0 },
          { root: [5, 0], val: 3 },
          { root: [-5, null, 0], val: -3 },
          { root: [10, 9, 100], val: 20 },
          { root: [4e9, -4e9, 9e15], val: 2 ** 32 },
        ],
      },
    },
  ],
});
