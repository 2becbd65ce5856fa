import { classExercise, op, t, type Random, type Step } from 'treegrade/kit';

class Model {
  values: number[] = [];
  add = (val: number): number => this.values.unshift(val);
  has = (val: number): boolean => this.values.includes(val);
  remove = (val: number): boolean =>
    this.has(val) && this.values.splice(this.values.indexOf(val), 1).length > 0;
  get size(): number {
    return this.values.length;
  }
  [Symbol.iterator] = (): Iterator<number> => this.values.values();
}

const operations = {
  add: op.method([t.integer()]),
  has: op.method([t.integer()], t.boolean()),
  remove: op.method([t.integer()], t.boolean()),
  size: op.property(t.number()),
  iterate: op.iterate(t.number()),
  iterateTwice: op.iterateTwice(t.number()),
};
type Steps = Step<typeof operations>[];

/** Asks of each `remove`, with the values as they are just before it. */
function someRemove(steps: Steps, holds: (values: number[], val: number) => boolean): boolean {
  const model = new Model();
  return steps.some(([name, val]) => {
    if (name === 'remove' && holds(model.values, val)) return true;
    if (name === 'add' || name === 'remove') model[name](val);
    return false;
  });
}

/** The many removes of `generate` nearly always have several traits at once. */
function fewRemoves(random: Random, size: number, values = random.positive(2 + (size >> 1))): Steps {
  const some = (name: 'add' | 'has' | 'remove', count: number): Steps =>
    random.array(count, () => [name, random.pick(values)]);
  const changes = random.shuffle([
    ...some('remove', random.int(1, 2)),
    ...some('has', 1),
    ...some('add', random.int(0, 1)),
  ]);
  return [...some('add', size >> 1), ...changes, ['size'], ['iterate']];
}

export default classExercise({
  title: 'A linked list class',
  topic: 'Lists',
  difficulty: 'medium',
  order: 160,

  name: 'LinkedList',
  operations,
  state: { head: t.list() },
  model: Model,

  generate(random, size) {
    const values = random.distinct(2 + Math.floor(size / 4));
    const count = Math.max(1, size);
    // Mostly adding at first, then changing, and a look at the result to end with.
    return random.array(count, (index) => {
      // Many walks along a long list would make every answer's growth look quadratic.
      if (size > 30 && index < count - 4) return ['add' as const, random.pick(values)];
      if (index === count - 1 || random.chance(0.15))
        return [random.pick(['size', 'size', 'iterate', 'iterateTwice'])];
      const isEarly = index < count / 2 && random.chance(0.8);
      return [
        isEarly ? 'add' : random.pick(['add', 'has', 'remove', 'remove', 'remove']),
        random.pick(values),
      ];
    });
  },
  traits: {
    'the first node is removed': (steps) => someRemove(steps, (values, val) => values[0] === val),
    'remove finds no match': (steps) => someRemove(steps, (values, val) => !values.includes(val)),
    'remove finds several matches': (steps) =>
      someRemove(steps, (values, val) => values.indexOf(val) !== values.lastIndexOf(val)),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'adding, finding and removing',
      points: 20,
      cases: { generated: 40, with: [], from: fewRemoves },
    },
    {
      name: 'removing the first node',
      points: 15,
      cases: { generated: 18, maxSize: 10, with: ['the first node is removed'], from: fewRemoves },
    },
    {
      name: 'removing a value that is not there',
      points: 10,
      cases: {
        generated: 18,
        maxSize: 10,
        with: ['remove finds no match'],
        from: fewRemoves,
        including: [[['add', 1], ['add', 2], ['add', 3], ['remove', 1], ['remove', 9], ['size']]],
      },
    },
    {
      name: 'removing a repeated value',
      points: 10,
      cases: {
        generated: 15,
        maxSize: 10,
        with: ['remove finds several matches'],
        from: fewRemoves,
        including: [[['add', 7], ['add', 7], ['add', 1], ['remove', 7], ['has', 7], ['size']]],
      },
    },
    {
      name: 'two loops at once',
      points: 10,
      cases: {
        generated: 12,
        maxSize: 10,
        with: ['two loops take turns'],
        from: (random, size) => [...fewRemoves(random, size), ['iterateTwice']],
        including: [[['add', 1], ['add', 2], ['iterate'], ['has', 1], ['iterate'], ['iterateTwice']]],
      },
    },
    {
      name: 'the value 0',
      points: 5,
      cases: {
        generated: 12,
        maxSize: 10,
        with: ['an argument is 0'],
        from: (random, size) => fewRemoves(random, size, [0, ...random.positive(2 + (size >> 1))]),
      },
    },
    {
      name: 'negative values',
      points: 5,
      cases: {
        generated: 12,
        maxSize: 10,
        with: ['an argument is negative'],
        from: (random, size) => fewRemoves(random, size, random.distinct(2 + (size >> 1))),
      },
    },
    {
      name: 'long lists',
      points: 10,
      cases(random) {
        const values = random.positive(1000);
        const adds = values.map((val): ['add', number] => ['add', val]);
        return [
          [
            ...adds,
            ['has', values[0]],
            ['remove', values[0]],
            ['remove', values[500]],
            ['size'],
            ['iterate'],
          ],
        ];
      },
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 35,
        including: [
          [['has', 0], ['remove', 0], ['size'], ['iterateTwice']],
          [['add', 0], ['has', 0], ['iterate'], ['remove', 0], ['has', 0], ['size']],
          [['add', 1], ['remove', 1], ['remove', 1], ['add', 2], ['size'], ['iterate']],
          [['add', 2 ** 32], ['add', -9e15], ['has', 0], ['remove', 2 ** 32], ['iterate']],
        ],
      },
    },
  ],
});
