import { functionExercise, inOrder, t, type Random } from 'treegrade/kit';

const tree = t.binaryTree(t.integer({ min: -1000, max: 1000 }));

/** Trees of at most nine different one-digit keys, so that only their shape can go wrong. */
const plain = (random: Random, size: number, shape?: 'full') => {
  const count = shape === 'full' ? 3 + 2 * (size % 4) : 2 + (size % 8);
  return {
    root: random.binaryTree(count, {
      shape,
      values: random.shuffle([1, 2, 3, 4, 5, 6, 7, 8, 9]).slice(0, count),
    }),
  };
};

/** A full tree with this key in place of one of its own. */
const holding = (key: (random: Random, keys: number[]) => number) => (random: Random, size: number) => {
  const { root } = plain(random, size, 'full');
  const keys = root.filter((each) => each !== null);
  const replaced = random.pick(keys);
  const other = key(
    random,
    keys.filter((each) => each !== replaced),
  );
  return { root: root.map((each) => (each === replaced ? other : each)) };
};

export default functionExercise({
  title: 'Serialize and deserialize a tree',
  topic: 'Binary trees',
  difficulty: 'hard',
  order: 295,

  name: 'roundTrip',
  exports: ['serialize', 'deserialize'],
  parameters: { root: tree },
  returns: tree,
  shows: { text: t.string() },
  drive({ root }, { code, fresh, show }) {
    const text = show('text', code.serialize(root));
    return fresh('reader').deserialize(text);
  },

  generate(random, size) {
    const [min, max] = random.pick([
      [1, 9],
      [1, 9],
      [0, 9],
      [-9, 9],
      [1, 99],
      [-1000, 1000],
    ] as const);
    return { root: random.binaryTree(size, { values: random.array(size, () => random.int(min, max)) }) };
  },
  traits: { 'a key has several digits': ({ root }) => inOrder(root).some(({ val }) => Math.abs(val) > 9) },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    {
      name: 'every node has two children or none',
      points: 20,
      cases: { generated: 40, with: [], from: (random, size) => plain(random, size, 'full') },
    },
    {
      name: 'a node with one child',
      points: 20,
      cases: { generated: 50, with: ['a node has only one child'], from: plain },
    },
    { name: 'the empty tree', points: 5, cases: { generated: 1, with: ['the tree is empty'] } },
    {
      name: 'keys of several digits',
      points: 10,
      cases: {
        generated: 20,
        with: ['a key has several digits'],
        from: holding((random) => random.pick([1000, random.int(10, 999)])),
      },
    },
    {
      name: 'negative keys',
      points: 10,
      cases: {
        generated: 20,
        with: ['a key is negative'],
        from: holding((random) => random.pick([-1, random.int(-9, -2)])),
      },
    },
    { name: 'a key of 0', points: 5, cases: { generated: 15, with: ['a key is 0'], from: holding(() => 0) } },
    {
      name: 'equal keys',
      points: 10,
      cases: {
        generated: 20,
        with: ['two keys are equal'],
        from: holding((random, keys) => random.pick(keys)),
      },
    },
    { name: 'all kinds mixed', points: 5, cases: { generated: 40 } },
    {
      name: 'large and deep trees',
      points: 10,
      cases: (random) =>
        (
          [
            ['random', 1000],
            ['zigzag', 500],
          ] as const
        ).map(([shape, size]) => ({
          root: random.binaryTree(size, {
            shape,
            values: random.shuffle(random.array(size, (index) => index + 1)),
          }),
        })),
    },
  ],
});
