import { classExercise, field, inOrder, isSearchTree, op, t } from 'treegrade/kit';
import type { Random, Step, ValueOf } from 'treegrade/kit';

const tree = t.linked({
  fields: {
    val: field.value(),
    left: field.left(),
    right: field.right(),
    red: field.extra(t.boolean(), { default: false, colours: { true: 'red', false: 'black' } }),
  },
  sentinel: true,
  undefinedIsEmpty: true,
});
const operations = {
  add: op.method([t.integer()]),
  has: op.method([t.integer()], t.boolean()),
  size: op.property(t.number()),
  values: op.iterate(t.number()),
};
type Tree = ValueOf<typeof tree>;
type Steps = Step<typeof operations>[];

class Model extends Set<number> {
  override [Symbol.iterator]() {
    return [...this.values()].sort((a, b) => a - b).values();
  }
}

/** On the way down the left edge. Where that agrees with the right child's at every node, all ways agree. */
function blackHeight(node: Tree): number {
  let count = 0;
  for (; node; node = node.left) if (!node.red) count++;
  return count;
}

const added = (steps: Steps): number[] => steps.flatMap(([name, val]) => (name === 'add' ? val : []));
const isInOrder = (values: number[]): boolean =>
  values.every((value, at) => at < 2 || value > values[at - 1] === values[1] > values[0]);

/** Adds these values, with a question now and then, and two at the end. */
function adding(random: Random, values: number[]): Steps {
  const question = (): Steps[number] =>
    random.chance(0.7) ? ['has', random.pick(values) + random.int(0, 1)] : ['size'];
  const calls = values.flatMap((val): Steps => [['add', val], ...(random.chance(0.25) ? [question()] : [])]);
  return [...calls, ['has', values[0]], ['size']];
}

const sorted = (random: Random, count: number, way = random.pick([1, -1])): Steps =>
  adding(
    random,
    random.positive(count).sort((a, b) => way * (a - b)),
  );

export default classExercise({
  title: 'A set in a red-black tree',
  topic: 'Search trees',
  difficulty: 'hard',
  order: 390,

  name: 'RedBlackSet',
  operations,
  state: { root: tree },
  model: Model,
  invariant({ state: { root }, model }) {
    const nodes = inOrder(root);
    // Alone, a sentinel that holds a number cannot be told from a leaf.
    if (model.size === 0 && nodes.length <= 1) return undefined;
    if (nodes.length !== model.size)
      return `The tree needs one node for each value, which makes ${model.size}, but it has ${nodes.length}.`;
    const stranger = nodes.find(({ val }) => !model.has(val));
    if (stranger) return `The tree holds ${stranger.val}, which was never added.`;
    if (!isSearchTree(root)) return 'The tree is not a search tree.';
    if (root!.red) return `The root, ${root!.val}, is red.`;
    for (const { val, left, right, red } of nodes) {
      const child = red && [left, right].find((each) => each?.red);
      if (child) return `The red node ${val} has a red child, ${child.val}.`;
      if (blackHeight(left) !== blackHeight(right))
        return `Below node ${val}, a way down the left passes ${blackHeight(left)} black nodes, and one down the right ${blackHeight(right)}.`;
    }
    return undefined;
  },

  generate(random, size) {
    const values = random.distinct(1 + (random.chance(0.7) ? 2 * size : size >> 1));
    const isFresh = random.chance(0.6);
    return random.array(Math.max(1, size), (at): Steps[number] => {
      if (random.chance(0.75)) return ['add', isFresh ? values[at % values.length] : random.pick(values)];
      return random.pick<Steps[number]>([['has', random.pick(values)], ['size'], ['values']]);
    });
  },
  traits: {
    'the values come in sorted order': (steps) => new Set(added(steps)).size > 2 && isInOrder(added(steps)),
    'a value is added again': (steps) => new Set(added(steps)).size < added(steps).length,
    'the set is read while it is empty': (steps) => steps[0]?.[0] !== 'add',
    'a value is 0 or negative': (steps) => steps.some(([, val = 1]) => val <= 0),
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    {
      name: 'values in no order',
      points: 30,
      cases: {
        generated: 45,
        maxSize: 24,
        with: [],
        from: (random, size) => adding(random, random.positive(size + 1)),
      },
    },
    {
      name: 'values in rising or falling order',
      points: 15,
      cases: {
        generated: 20,
        with: ['the values come in sorted order'],
        from: (random, size) => sorted(random, size + 3),
      },
    },
    {
      name: 'adding a value again',
      points: 10,
      cases: {
        generated: 25,
        with: ['a value is added again'],
        from: (random, size) =>
          adding(
            random,
            random.array(size + 2, () => random.int(1, size + 1)),
          ),
      },
    },
    {
      name: 'going over the values in order',
      points: 10,
      cases: {
        generated: 20,
        with: ['a loop goes over the values'],
        from: (random, size): Steps => [...adding(random, random.positive(size + 1)), ['values'], ['values']],
      },
    },
    {
      name: 'the empty set',
      points: 5,
      cases: {
        with: ['the set is read while it is empty'],
        including: [[['size'], ['has', 3], ['add', 3], ['has', 3], ['size']]],
      },
    },
    {
      name: 'values that are 0 or negative',
      points: 10,
      cases: {
        generated: 20,
        with: ['a value is 0 or negative'],
        from: (random, size) => adding(random, random.distinct(size + 1)),
        including: [
          [['add', 0], ['has', 0], ['add', -1], ['size']],
          [
            ['add', 1],
            ['has', 0],
          ],
        ],
      },
    },
    { name: 'a large set', points: 10, cases: (random) => [adding(random, random.positive(1000))] },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: { generated: 45, including: [[['values'], ['add', 0], ['values']]] },
    },
  ],
});
