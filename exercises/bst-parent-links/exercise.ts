import { functionExercise, inOrder, t, valuesOf } from 'treegrade/kit';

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
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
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
    { name: 'random trees', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large trees',
      points: 20,
      cases: (random) =>
        (['random', 'zigzag'] as const).map((shape) => {
          const root = random.searchTree(1000, { shape });
          return { root, val: valuesOf(root)[999] };
        }),
    },
  ],
});
