import { functionExercise, inOrder, t, valuesOf, type Random } from 'treegrade/kit';

const node = t.givenNode<TreeNode>();

function twoNodesOf(random: Random, values: number[], shape?: 'random' | 'zigzag') {
  const root = random.binaryTree(values.length, { values, shape });
  const [p, q] = random.shuffle(values);
  return { root, p, q };
}

const positive = (random: Random, size: number) => twoNodesOf(random, random.positive(size + 2), 'random');
const holds = (top: TreeNode | null, wanted: TreeNode): boolean => inOrder(top).includes(wanted);

/** A long chain that forks at its end. */
function deep(random: Random) {
  const { root } = twoNodesOf(random, random.positive(998), 'zigzag');
  const [p, q] = [1, 2].map((more) => Math.max(...valuesOf(root)) + more);
  return { root: [...root, ...(root.length % 2 === 0 ? [null] : []), p, q], p, q };
}

export default functionExercise({
  title: 'Lowest common ancestor',
  topic: 'Binary trees',
  difficulty: 'medium',
  order: 265,

  name: 'lowestCommonAncestor',
  parameters: { root: t.nonEmpty(t.binaryTree()), p: node, q: node },
  returns: node,
  requires: {
    'p and q are different nodes': ({ p, q }) => p !== q,
    'no value is repeated': ({ root }) =>
      new Set(inOrder(root).map(({ val }) => val)).size === inOrder(root).length,
  },

  generate: (random, size) => twoNodesOf(random, random.distinct(Math.max(2, size))),
  traits: {
    'one of the two is above the other': ({ p, q }) => holds(p, q) || holds(q, p),
    'the answer is the root': ({ root, p, q }) =>
      ![root.left, root.right].some((side) => holds(side, p) && holds(side, q)),
    'a value is 0 or negative': ({ root }) => inOrder(root).some(({ val }) => val <= 0),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'two branches that part below the root',
      points: 35,
      cases: { generated: 45, with: [], from: positive },
    },
    {
      name: 'one node above the other',
      points: 20,
      cases: { generated: 30, with: ['one of the two is above the other'], from: positive },
    },
    {
      name: 'the root as the answer',
      points: 10,
      cases: { generated: 25, with: ['the answer is the root'], from: positive },
    },
    {
      name: 'values that are 0 or negative',
      points: 10,
      cases: {
        generated: 20,
        with: ['a value is 0 or negative'],
        including: [
          { root: [5, 0, null, -1, 3], p: 3, q: -1 },
          { root: [5, null, 2, 0, -3], p: 0, q: -3 },
        ],
      },
    },
    { name: 'large and deep trees', points: 10, cases: (random) => [deep(random)] },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 40,
        including: (random) => [
          { root: [1, 2], p: 1, q: 2 },
          { root: [1, null, 0], p: 0, q: 1 },
          positive(random, 998),
        ],
      },
    },
  ],
});
