import { classExercise, op, t } from 'treegrade/kit';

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

export default classExercise({
  title: 'A linked list class',
  topic: 'Lists',
  difficulty: 'medium',
  order: 160,

  name: 'LinkedList',
  operations: {
    add: op.method([t.integer()]),
    has: op.method([t.integer()], t.boolean()),
    remove: op.method([t.integer()], t.boolean()),
    size: op.property(t.number()),
    iterate: op.iterate(t.number()),
    iterateTwice: op.iterateTwice(t.number()),
  },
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
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        [['has', 0], ['remove', 0], ['size'], ['iterateTwice']],
        [['add', 0], ['has', 0], ['iterate'], ['remove', 0], ['has', 0], ['size']],
        [['add', 1], ['remove', 1], ['remove', 1], ['add', 2], ['size'], ['iterate']],
        [['add', 1], ['add', 2], ['add', 3], ['remove', 1], ['remove', 9], ['size']],
        [['add', 7], ['add', 7], ['add', 1], ['remove', 7], ['has', 7], ['size']],
        [['add', 1], ['add', 2], ['iterate'], ['has', 1], ['iterate'], ['iterateTwice']],
        [['add', 2 ** 32], ['add', -9e15], ['has', 0], ['remove', 2 ** 32], ['iterate']],
      ],
    },
    { name: 'random operations', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'long lists',
      points: 20,
      cases(random) {
        const values = random.distinct(1000);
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
  ],
});
