import { classExercise, inOrder, op, t, type Random } from 'treegrade/kit';

type Step = ['put', number, number] | ['get', number] | ['size'];

class Model extends Map<number, number> {
  put(key: number, value: number): void {
    this.set(key, value);
  }
}

/** The calls of `generate` nearly always have several traits at once. These have each only now and then. */
function plainer(random: Random, size: number): Step[] {
  const rise = random.chance(0.8) ? 2 * size + 20 : 0;
  const keys = random.distinct(2 + (size >> 1)).map((key) => key + rise);
  const now = (often: number, step: Step): Step[] => (random.chance(often / keys.length) ? [step] : []);
  const value = () => (random.chance(0.2 / keys.length) ? random.pick([0, 0, -7]) : random.int(1, 99));
  const calls = keys.flatMap((key, index): Step[] => {
    const known = () => random.pick(keys.slice(0, index + 1));
    return [
      ['put', key, value()],
      ...now(0.5, ['put', known(), value()]),
      ...now(0.6, ['get', random.pick(keys) + random.int(0, 1)]),
      ...now(1, ['get', known()]),
      ...now(1, ['size']),
    ];
  });
  return [...calls, ...keys.map((key): Step => ['get', key]), ['size']];
}

const isPut = (steps: Step[], key: number) => steps.some((step) => step[0] === 'put' && step[1] === key);

export default classExercise({
  title: 'A map in a search tree',
  topic: 'Search trees',
  difficulty: 'medium',
  libraries: true,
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
  traits: {
    'get is given a key that is not there': (steps) =>
      steps[0]?.[0] === 'put' &&
      steps.some(([name, key], at) => name === 'get' && !isPut(steps.slice(0, at), key)),
    'the map is read while it is empty': (steps) => steps[0]?.[0] !== 'put',
    'a key is 0 or negative': (steps) => steps.some(([, key = 1]) => key <= 0),
    'a value is 0 or negative': (steps) => steps.some(([, , value = 1]) => value <= 0),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'putting and getting different keys',
      points: 25,
      cases: { generated: 35, with: [], from: plainer },
    },
    {
      name: 'replacing a value',
      points: 15,
      cases: { generated: 25, with: ['put is called twice with the same first argument'], from: plainer },
    },
    {
      name: 'a key that is not there',
      points: 10,
      cases: { generated: 20, with: ['get is given a key that is not there'], from: plainer },
    },
    {
      name: 'the empty map',
      points: 5,
      cases: {
        with: ['the map is read while it is empty'],
        including: [
          [['size'], ['get', 3]],
          [['get', 3], ['put', 3, 1], ['get', 3], ['size']],
        ],
      },
    },
    {
      name: 'keys that are 0 or negative',
      points: 10,
      cases: { generated: 15, with: ['a key is 0 or negative'], from: plainer },
    },
    {
      name: 'values that are 0 or negative',
      points: 10,
      cases: { generated: 15, with: ['a value is 0 or negative'], from: plainer },
    },
    {
      name: 'large maps',
      points: 10,
      cases: (random) =>
        [random.distinct(600), random.ascending(250)]
          .map((keys) => keys.map((key) => key + 2000))
          .map((keys): Step[] => [
            ...[...keys, ...keys.slice(-20)].map((key, index): Step => ['put', key, index + 1]),
            ...keys.slice(-40).map((key): Step => ['get', key]),
            ['size'],
          ]),
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 45,
        including: [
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
    },
  ],
});
