import { functionExercise, inOrder, isSearchTree, levels, t, valuesOf, type Random } from 'treegrade/kit';

/** Values far enough apart for a whole target to lie between them. Most calls give only positive ones. */
function spreadOut(random: Random, size: number) {
  const rise = random.chance(0.8) ? 12 * size + 30 : 0;
  const values = random.ascending(Math.max(1, size)).map((value) => 3 * value + rise);
  const target = random.pick(values) + random.int(-6, 6) + random.pick([0, 0, 0, 0, 0, 0.25, 0.5, 0.75]);
  return { root: random.binaryTree(values.length, { values }), target };
}

/** Its values are 1000, 1005, 1010 and so on. */
function inFives(random: Random, size: number, shape: 'balanced' | 'zigzag') {
  return random.binaryTree(size, { shape, values: random.array(size, (index) => 1000 + 5 * index) });
}

export default functionExercise({
  title: 'Closest value in a search tree',
  topic: 'Search trees',
  difficulty: 'easy',
  order: 300,

  name: 'closestValue',
  parameters: { root: t.nonEmpty(t.binaryTree()), target: t.number() },
  returns: t.number(),
  demands: ['input-unchanged'],
  requires: { 'the tree is a search tree with no repeated value': ({ root }) => isSearchTree(root) },
  budgets: { visits: ({ root }) => 4 * levels(root).length + 8 },

  generate(random, size) {
    const root = random.searchTree(Math.max(1, size));
    const someValue = () => random.pick(valuesOf(root));
    // Half-way between two values is where ties are.
    const target = random.chance(0.4) ? (someValue() + someValue()) / 2 : someValue() + random.int(-8, 8) / 4;
    return { root, target };
  },
  traits: {
    'two values are equally close'({ root, target }) {
      const distances = inOrder(root).map(({ val }) => Math.abs(val - target));
      const least = Math.min(...distances);
      return distances.indexOf(least) !== distances.lastIndexOf(least);
    },
    'the way to the closest value first leads further from the target'({ root, target }) {
      const distances: number[] = [];
      for (let node: TreeNode | null = root; node; node = target < node.val ? node.left : node.right)
        distances.push(Math.abs(node.val - target));
      const way = distances.slice(0, distances.indexOf(Math.min(...distances)));
      return way.some((distance, at) => distances[at + 1] >= distance);
    },
    'the target is in the tree': ({ root, target }) => inOrder(root).some(({ val }) => val === target),
    'the target is below or above all the values'({ root, target }) {
      const nodes = inOrder(root);
      return nodes.length > 1 && (target < nodes[0].val || target > nodes.at(-1)!.val);
    },
    'a value or the target is 0 or negative': ({ root, target }) =>
      Math.min(target, inOrder(root)[0].val) <= 0,
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    { name: 'a target between two values', points: 20, cases: { generated: 25, with: [], from: spreadOut } },
    {
      name: 'a close value below a distant one',
      points: 5,
      cases: {
        generated: 12,
        with: ['the way to the closest value first leads further from the target'],
        from: spreadOut,
      },
    },
    {
      name: 'two values equally close',
      points: 10,
      cases: {
        generated: 18,
        with: ['two values are equally close'],
        from: spreadOut,
        including: [
          { root: [3, 1], target: 2 },
          { root: [1, null, 3], target: 2 },
        ],
      },
    },
    {
      name: 'a target that is in the tree',
      points: 5,
      cases: { generated: 10, with: ['the target is in the tree'], from: spreadOut },
    },
    {
      name: 'a target beyond either end, with few visits',
      points: 5,
      budgeted: true,
      cases: {
        generated: 10,
        with: ['the target is below or above all the values'],
        from: spreadOut,
        including: (random) =>
          [100, 3170].map((target) => ({ root: inFives(random, 255, 'balanced'), target })),
      },
    },
    {
      name: 'a target that is a fraction',
      points: 5,
      cases: {
        generated: 10,
        with: ['target is a fraction'],
        from: spreadOut,
        including: [
          { root: [2, 1, 3], target: 2.51 },
          { root: [2, 1, 3], target: 2.49 },
        ],
      },
    },
    {
      name: 'a single node',
      points: 5,
      cases: { generated: 4, with: ['the tree has only one node'], from: spreadOut },
    },
    {
      name: 'values that are 0 or negative',
      points: 5,
      cases: {
        generated: 15,
        with: ['a value or the target is 0 or negative'],
        from: spreadOut,
        including: [
          { root: [0, -7, 5], target: -1 },
          { root: [5, 0, 9], target: 1 },
          { root: [5, -1, 9], target: 0 },
        ],
      },
    },
    {
      name: 'a deep tree',
      points: 5,
      cases(random) {
        const root = inFives(random, 1000, 'zigzag');
        return [{ root, target: valuesOf(root)[999] + 1 }];
      },
    },
    {
      name: 'large trees, few visits',
      points: 25,
      budgeted: true,
      cases(random) {
        const root = inFives(random, 255, 'balanced');
        return [1001, 1421, 1637, 1849, 2269].map((target) => ({ root, target }));
      },
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 50,
        including: [
          { root: [0], target: 0 },
          { root: [-4, -8, -2], target: -3 },
          { root: [10, 1, null, null, 8], target: 7 },
          { root: [2e9, -3e9, 4e9], target: -9e12 },
          { root: [2e9, -3e9, 9e15], target: 8e15 },
        ],
      },
    },
  ],
});
