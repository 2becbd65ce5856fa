import { classExercise, inOrder, op, t } from 'treegrade/kit';

type Step = ['put', number, number] | ['get', number] | ['size'];

class Model extends Map<number, number> {
  put(key: number, value: number): void {
    this.set(key, value);
  }
}

export default classExercise({
  title: 'A map in a search tree',
  topic: 'Search trees',
  difficulty: 'medium',
  order: 370,

  name: 'TreeMap',
  operations: {
    put: op.method([t.integer(), t.integer()]),
    get: op.method([t.integer()], t.optional(t.number())),
    size: op.property(t.number()),
  },
  state: { root: t.entryTree(t.number(), t.number()) },
  model: Model,
  check({ state, model }) {
    const nodes = inOrder(state.root);
    if (nodes.length !== model.size)
      return `The tree needs one node for each key, which makes ${model.size}, but it has ${nodes.length}.`;
    for (const [index, { key, value }] of nodes.entries()) {
      if (!model.has(key)) return `The tree holds the key ${key}, which was never put.`;
      if (value !== model.get(key))
        return `The node of key ${key} holds ${value}, but should hold ${model.get(key)}.`;
      const before = nodes[index - 1]?.key ?? -Infinity;
      if (before >= key) return `The tree is not a search tree: key ${before} is to the left of key ${key}.`;
    }
    return undefined;
  },

  generate(random, size) {
    const keys = random.distinct(1 + Math.ceil(size * random.pick([0.2, 0.4, 1])));
    return random.numbers(Math.max(1, size)).map((value, index): Step => {
      if (random.chance(index < size / 2 ? 0.9 : 0.3)) return ['put', random.pick(keys), value];
      return random.chance(0.6) ? ['get', random.pick(keys)] : ['size'];
    });
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        [['get', 0], ['size']],
        [['put', 0, 0], ['get', 0], ['put', 0, 5], ['get', 0], ['size']],
        [['put', 1, 5], ['put', 1, 5], ['put', 1, 0], ['get', 1], ['size']],
        [
          ['put', 2, 1],
          ['put', 1, 1],
          ['put', 3, 1],
          ['put', 2, 9],
          ['get', 1],
          ['get', 3],
        ],
        [
          ['put', 10, 1],
          ['put', 9, 2],
          ['put', 100, 3],
          ['put', -1, 4],
          ['put', -2, 5],
        ],
        [
          ['put', 2 ** 32, 9e15],
          ['get', 0],
          ['put', -9e15, -4e9],
          ['get', 2 ** 32],
        ],
      ],
    },
    { name: 'random operations', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'large maps',
      points: 20,
      cases: (random) =>
        [random.distinct(600), random.ascending(250)].map((keys): Step[] => [
          ...[...keys, ...keys.slice(-20)].map((key, index): Step => ['put', key, index]),
          ...keys.slice(-40).map((key): Step => ['get', key]),
          ['size'],
        ]),
    },
  ],
});
