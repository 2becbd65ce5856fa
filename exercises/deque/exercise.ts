import { classExercise, listNodes, op, t, type Random } from 'treegrade/kit';

class Model {
  values: number[] = [];
  pushFront = (val: number): number => this.values.unshift(val);
  pushBack = (val: number): number => this.values.push(val);
  popFront = (): number | undefined => this.values.shift();
  popBack = (): number | undefined => this.values.pop();
  get size(): number {
    return this.values.length;
  }
  [Symbol.iterator] = (): Iterator<number> => this.values.values();
}

const push = (random: Random, val: number): ['pushFront' | 'pushBack', number] => [
  random.pick(['pushFront', 'pushBack']),
  val,
];
const pop = (random: Random): ['popFront' | 'popBack'] => [random.pick(['popFront', 'popBack'])];

export default classExercise({
  title: 'Deque',
  topic: 'Lists',
  difficulty: 'medium',
  order: 170,

  name: 'Deque',
  operations: {
    pushFront: op.method([t.integer()]),
    pushBack: op.method([t.integer()]),
    popFront: op.method([], t.optional(t.number())),
    popBack: op.method([], t.optional(t.number())),
    size: op.property(t.number()),
    iterate: op.iterate(t.number()),
    iterateTwice: op.iterateTwice(t.number()),
  },
  state: { head: t.doublyList(), tail: t.anything() },
  model: Model,
  check({ state: { head, tail }, model }) {
    const nodes = listNodes(head);
    const [held, wanted] = [nodes.map(({ val }) => val).join(', '), model.values.join(', ')];
    if (held !== wanted) return `The nodes from head on hold [${held}], but should hold [${wanted}].`;
    if (tail === (nodes.at(-1) ?? null)) return undefined;
    return head
      ? 'The field tail should be the last node of the list that starts at head.'
      : 'The deque is empty, so its tail should be null.';
  },

  generate(random, size) {
    const pushShare = random.pick([0.35, 0.5, 0.7]);
    return random.numbers(Math.max(1, size)).map((val, index) => {
      if (random.chance(index === 0 ? 0.9 : pushShare)) return push(random, val);
      // Many loops over a long deque would make every answer's growth look quadratic.
      const mayLoop = index < 16;
      return mayLoop && random.chance(0.35)
        ? [random.pick(['size', 'iterate', 'iterateTwice'])]
        : pop(random);
    });
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 30,
      cases: [
        [['popFront'], ['popBack'], ['size'], ['iterate']],
        [['pushBack', 0], ['popFront']],
        [['pushFront', 0], ['popBack']],
        [['pushBack', 1], ['popFront'], ['pushBack', 2], ['iterate']],
        [['pushFront', 1], ['popBack'], ['pushFront', 2], ['iterate']],
        [['pushBack', 1], ['pushBack', 2], ['popFront']],
        [['pushFront', 1], ['pushFront', 2], ['popBack']],
        [['pushBack', 7], ['pushBack', 7], ['popBack'], ['size']],
        [['pushBack', 4e9], ['pushFront', -9e15], ['iterateTwice'], ['popBack']],
      ],
    },
    { name: 'random operations', points: 40, cases: { generated: 150, maxSize: 16 } },
    {
      name: 'long deques',
      points: 20,
      cases: (random) => [
        [
          ...random.distinct(1000).map((val) => push(random, val)),
          ['iterate'],
          ...random.array(600, () => pop(random)),
          ['size'],
        ],
      ],
    },
  ],
});
